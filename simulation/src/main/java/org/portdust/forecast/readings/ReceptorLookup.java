package org.portdust.forecast.readings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.portdust.core.text.Names;

/**
 * Tells which receptor a file means by a name. Background stations that are no receptors are
 * numbered after those.
 */
final class ReceptorLookup {
  private static final Pattern IN_BRACKETS = Pattern.compile("\\(([^()]+)\\)");

  private static final Pattern LONG_CODE = Pattern.compile("[A-Z]{2}\\d{4,}[A-Z]?|\\d{8}");

  private final List<String> ids = new ArrayList<>();
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> folded = new HashMap<>();

  ReceptorLookup(List<MonitorNetwork.Instrument> instruments, List<String> stations) {
    instruments.forEach(instrument -> ids.add(instrument.id()));
    for (int r = 0; r < ids.size(); r++) {
      add(ids.get(r), r);
    }
    for (int r = 0; r < ids.size(); r++) {
      int receptor = r;
      instruments.get(r).code().ifPresent(code -> add(code, receptor));
    }
    for (String station : stations) {

      if (find(station).isEmpty()) {
        add(station, ids.size());
        ids.add(station);
      }
    }
  }

  List<String> ids() {
    return ids;
  }

  /** By its id or its code; failing that, whatever the case and the accents. */
  Optional<Integer> find(String name) {
    return Optional.ofNullable(exact.get(name))
        .or(() -> Optional.ofNullable(folded.get(Names.fold(name))));
  }

  /**
   * Likewise, or by a part: {@code Tarragona (Bonavista)}, or the EEA's {@code
   * ES/SP_43148022_10_M}.
   */
  Optional<Integer> findStation(String name) {
    Matcher part = IN_BRACKETS.matcher(name);
    return find(name)
        .or(() -> part.find() ? find(part.group(1)) : Optional.empty())
        .or(
            () ->
                LONG_CODE
                    .matcher(name)
                    .results()
                    .flatMap(code -> Optional.ofNullable(exact.get(code.group())).stream())
                    .findFirst());
  }

  /** The one receptor that a file's name mentions, or the only receptor that there is. */
  Optional<Integer> namedIn(Path file) {
    String words =
        "_" + Names.fold(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "")) + "_";
    List<String> named =
        folded.keySet().stream().filter(name -> words.contains("_" + name + "_")).toList();
    List<Integer> longest =
        named.stream()
            .filter(
                name ->
                    named.stream().noneMatch(other -> !other.equals(name) && other.contains(name)))
            .map(folded::get)
            .distinct()
            .toList();
    return longest.size() == 1
        ? Optional.of(longest.get(0))
        : ids.size() == 1 ? Optional.of(0) : Optional.empty();
  }

  private void add(String name, int receptor) {
    exact.putIfAbsent(name, receptor);
    if (!Names.fold(name).isEmpty()) {
      folded.putIfAbsent(Names.fold(name), receptor);
    }
  }
}
