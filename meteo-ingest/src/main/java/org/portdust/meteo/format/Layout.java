package org.portdust.meteo.format;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;

/** Which column of a table holds what: as the settings say, or else as the headings do. */
final class Layout {
  /** A wrong choice among rivals for these would be a wrong wind, so the user must make it. */
  private static final Set<Role> VITAL =
      EnumSet.of(Role.SPEED, Role.DIRECTION, Role.EAST, Role.NORTH);

  private final Map<Role, Heading> columns = new EnumMap<>(Role.class);
  private final List<Heading> headings;
  private final Location header;

  Layout(List<Heading> headings, Location header, Map<Role, String> chosen) {
    this.headings = headings;
    this.header = header;
    chosen.forEach((role, name) -> columns.put(role, named(name)));
    Map<Role, List<Heading>> rivals = new EnumMap<>(Role.class);
    // Beside waves and currents, a bare "direction" may well be theirs.
    boolean atSea = headings.stream().anyMatch(Heading::namesTheSea);
    for (Heading heading : headings) {
      boolean doubtful =
          atSea && !heading.namesWind() && heading.role().filter(VITAL::contains).isPresent();
      if (!columns.containsValue(heading) && !doubtful) {
        heading
            .role()
            .filter(role -> !chosen.containsKey(role))
            .ifPresent(
                role -> rivals.computeIfAbsent(role, none -> new ArrayList<>()).add(heading));
      }
    }
    boolean hasSpeed =
        Stream.of(Role.SPEED, Role.DIRECTION)
            .allMatch(role -> chosen.containsKey(role) || rivals.containsKey(role));
    rivals
        .keySet()
        .removeAll(
            chosen.containsKey(Role.EAST) || (!hasSpeed && hasBoth(rivals))
                ? Set.of(Role.SPEED, Role.DIRECTION)
                : Set.of(Role.EAST, Role.NORTH));
    rivals.forEach((role, candidates) -> columns.put(role, best(role, candidates)));
  }

  Optional<Heading> column(Role role) {
    return Optional.ofNullable(columns.get(role));
  }

  boolean has(Role role) {
    return columns.containsKey(role);
  }

  /** The column of a role that the table cannot do without. */
  Heading required(Role role) {
    return column(role)
        .orElseThrow(
            () ->
                new InputException(
                    header,
                    Message.of(
                        "weather.no-column",
                        Message.of("role." + role.key()),
                        role.key(),
                        Names.some(names(headings)))));
  }

  private static boolean hasBoth(Map<Role, List<Heading>> rivals) {
    return rivals.containsKey(Role.EAST) && rivals.containsKey(Role.NORTH);
  }

  private Heading named(String name) {
    return headings.stream()
        .filter(heading -> heading.name().equals(name))
        .findFirst()
        .or(
            () ->
                headings.stream()
                    .filter(heading -> Names.fold(heading.name()).equals(Names.fold(name)))
                    .findFirst())
        .orElseThrow(
            () ->
                new InputException(
                    header,
                    Message.of(
                        "weather.no-such-column", name, Names.suggestion(name, names(headings)))));
  }

  private Heading best(Role role, List<Heading> candidates) {
    int top = candidates.stream().mapToInt(heading -> heading.rank(role)).max().orElseThrow();
    List<Heading> best = candidates.stream().filter(heading -> heading.rank(role) == top).toList();
    if (best.size() > 1 && VITAL.contains(role)) {
      throw new InputException(
          header, Message.of("weather.rival-columns", names(best), role.key()));
    }
    return best.get(0);
  }

  private static List<String> names(List<Heading> headings) {
    return headings.stream().map(Heading::name).filter(name -> !name.isEmpty()).toList();
  }
}
