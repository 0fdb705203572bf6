package org.portdust.forecast.readings;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.portdust.core.table.ColumnLabel;
import org.portdust.core.table.Records;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;
import org.portdust.core.time.Times;

/** Gathers how a file of observations was understood, to tell the user. */
final class MonitorAccount {
  private final Records records;
  private final Map<Integer, String> uses = new TreeMap<>();
  private final Set<Message> lines = new LinkedHashSet<>();
  private Optional<String> layout = Optional.empty();

  MonitorAccount(Records records) {
    this.records = records;
  }

  void use(String key, int column) {
    uses.put(column, key);
  }

  void add(Message line) {
    lines.add(line);
  }

  /** Names a network's layout, whose columns are fixed and need no telling. */
  void layout(String name) {
    layout = Optional.of(name);
  }

  List<Message> lines(MonitorFile file) {
    List<Message> all = new ArrayList<>(records.account());
    if (layout.isPresent()) {
      all.add(Message.of("account.format", layout.get()));
    } else {
      List<Message> used = new ArrayList<>();
      uses.forEach(
          (column, key) ->
              used.add(Message.of("account.column", key, records.labels().get(column).full())));
      all.add(Message.of("account.columns", used));
      List<ColumnLabel> unused =
          records.labels().stream().filter(label -> !uses.containsKey(label.column())).toList();
      if (!ColumnLabel.names(unused).isEmpty()) {
        all.add(Message.of("account.unused", Names.some(ColumnLabel.names(unused))));
      }
    }
    all.addAll(lines);
    ZoneId zone = file.network.zone();
    long startS =
        file.entries.stream()
            .mapToLong(entry -> entry.sample().interval().startS())
            .min()
            .orElseThrow();
    long endS =
        file.entries.stream()
            .mapToLong(entry -> entry.sample().interval().endS())
            .max()
            .orElseThrow();
    List<String> ids =
        file.entries.stream()
            .map(entry -> file.receptors.ids().get(entry.receptor()))
            .distinct()
            .toList();
    all.add(
        Message.of(
            "account.readings",
            file.entries.size(),
            file.pollutant.label(),
            Names.some(ids),
            Times.brief(startS, zone),
            Times.brief(endS, zone)));
    return all;
  }
}
