package org.portdust.emiport.catalog;

import java.util.List;
import java.util.stream.Stream;
import org.portdust.core.text.Names;

/** A row that users may call by several names. */
interface Named {
  String id();

  List<String> otherNames();

  default Stream<String> names() {
    return Stream.concat(Stream.of(id()), otherNames().stream());
  }

  default boolean isCalled(String name) {
    String folded = Names.fold(name);
    return names().map(Names::fold).anyMatch(folded::equals);
  }
}
