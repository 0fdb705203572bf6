package org.portdust.emiport.legacy;

import java.util.List;
import org.portdust.core.input.DecimalMark;
import org.portdust.core.input.Location;
import org.portdust.core.text.Digits;
import org.portdust.core.tree.Node;

/** Makes the parts of a scenario's tree. */
public final class Keys {
  private Keys() {}

  /** An empty mapping. */
  public static Node at(Location location) {
    return new Node.Mapping(location, List.of());
  }

  /** A mapping of keys and texts, in turn. */
  public static Node of(Location location, String... keysAndTexts) {
    Node keys = at(location);
    for (int index = 0; index < keysAndTexts.length; index += 2) {
      keys = keys.with(keysAndTexts[index], text(keysAndTexts[index + 1], location));
    }
    return keys;
  }

  public static Node text(String text, Location location) {
    return new Node.Scalar(location, text, DecimalMark.POINT);
  }

  /** A number that cannot be taken for one with thousands. */
  static Node number(double value, Location location) {
    String digits = Digits.plain(value, 12);
    return text(DecimalMark.isAmbiguous(digits) ? digits + "0" : digits, location);
  }
}
