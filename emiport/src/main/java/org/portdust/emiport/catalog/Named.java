package org.portdust.emiport.catalog;

import java.util.List;

/** A row that users may call by several names. */
interface Named {
  String id();

  List<String> otherNames();
}
