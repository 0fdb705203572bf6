package org.portdust.emiport.catalog;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;
import org.portdust.core.tree.Setting;

/**
 * Which controls are ways of doing the same thing, such as a partial and a full enclosure. Of those
 * that share a group in controls.csv, only the most efficient counts. The others multiply: equation
 * 1 of Monfort et al. (2009).
 */
public final class Alternatives {
  private final Map<String, Set<String>> groupsById;

  /** Read once, and only when needed: each member of an ensemble asks for them. */
  private static final class Packed {
    static final Alternatives ALTERNATIVES = Catalog.packed().alternatives();
  }

  Alternatives(Map<String, Set<String>> groupsById) {
    this.groupsById = Map.copyOf(groupsById);
  }

  /** Those of a scenario that has been read, from its settings in force. */
  public static Alternatives inForce(Setting scenario) {
    Map<String, Set<String>> groups = new HashMap<>(Packed.ALTERNATIVES.groupsById);
    for (Setting row : scenario.itemsOf("controls")) {
      List<Setting> names = row.itemsOf("groups");
      if (!names.isEmpty()
          && row instanceof Setting.Group keys
          && keys.values().get("id") instanceof Setting.Text id) {
        groups.put(
            id.value(),
            names.stream()
                .map(name -> Names.fold(((Setting.Text) name).value()))
                .collect(Collectors.toSet()));
      }
    }
    return new Alternatives(groups);
  }

  /** Of the dust that gets past some controls, the share that is left when more are added. */
  public double leftByAdding(Collection<Control> present, Collection<Control> more) {
    double before = passing(present);
    List<Control> all = new ArrayList<>(present);
    all.addAll(more);
    return before > 0 ? Math.min(1, passing(all) / before) : 1;
  }

  /** Those of some controls that count, in the order given. Of equals, the first counts. */
  public List<Control> counted(Collection<Control> controls) {
    List<Control> kept = new ArrayList<>();
    Comparator<Control> bestFirst = Comparator.comparingDouble(control -> -control.efficiencyPct());
    for (Control control : controls.stream().sorted(bestFirst).toList()) {
      if (rival(control, kept).isEmpty()) {
        kept.add(control);
      }
    }
    return controls.stream().distinct().filter(kept::contains).toList();
  }

  /** The share of the dust that gets past some controls together. */
  private double passing(Collection<Control> controls) {
    return counted(controls).stream()
        .mapToDouble(control -> 1 - control.efficiencyPct() / 100)
        .reduce(1, (a, b) -> a * b);
  }

  /** A warning for each of some controls that does not count. */
  public List<Message> warnings(Collection<Control> controls) {
    List<Control> counted = counted(controls);
    return controls.stream()
        .distinct()
        .filter(control -> !counted.contains(control))
        .map(control -> outdone(control, rival(control, counted).orElseThrow()))
        .toList();
  }

  public boolean isIn(String group, Control control) {
    return groups(control).contains(group);
  }

  private static Message outdone(Control control, Control better) {
    return Message.of("source.alternatives", control.id(), better.id(), better.efficiencyPct());
  }

  private Optional<Control> rival(Control control, List<Control> others) {
    return others.stream()
        .filter(
            other -> other.equals(control) || !Collections.disjoint(groups(other), groups(control)))
        .findFirst();
  }

  private Set<String> groups(Control control) {
    return groupsById.getOrDefault(control.id(), Set.of());
  }
}
