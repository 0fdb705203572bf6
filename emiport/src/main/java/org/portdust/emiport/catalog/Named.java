package org.portdust.emiport.catalog;

import java.util.List;
import org.portdust.core.text.Language;

/** A row that users may call by several names. */
public interface Named {
  String id();

  /** The Spanish one first, if there is one. */
  List<String> otherNames();

  default String name(Language language) {
    return language == Language.ES && !otherNames().isEmpty() ? otherNames().get(0) : id();
  }
}
