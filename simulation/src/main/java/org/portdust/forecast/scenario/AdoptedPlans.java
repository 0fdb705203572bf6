package org.portdust.forecast.scenario;

import static java.lang.Math.max;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.portdust.core.input.Confinement;
import org.portdust.core.input.InputFiles;
import org.portdust.core.input.Location;
import org.portdust.core.input.WholeFile;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.emiport.rules.WorkSchedule;
import org.portdust.forecast.readings.MonitoringFolder;

/**
 * The plans that a port has adopted. Each is a copy of its schedule, named for the moment of
 * adoption in UTC, and is in force until the next. One with no rows withdraws the one before.
 */
public record AdoptedPlans(Path scenario) {
  /** A plan that is adopted this soon after an hour has begun still governs that hour. */
  private static final int GRACE_S = 600;

  /** A run needs the plans of so long before it, for the work that they left to be made up. */
  private static final long LOOK_BACK_S = 7L * Interval.DAY_S;

  private static final DateTimeFormatter NAME =
      DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss'Z.csv'", Locale.ROOT).withZone(ZoneOffset.UTC);

  /** Puts a plan's schedule in force. */
  public void adopt(Path schedule, long nowS) throws IOException {
    keep(Files.readAllBytes(schedule), nowS);
  }

  /** Goes back to the timetables. The hours gone by stay as they were worked. */
  public void withdraw(long nowS) throws IOException {
    keep((ScheduleFile.HEADER + "\n").getBytes(UTF_8), nowS);
  }

  /** When a plan was last adopted or withdrawn. */
  public OptionalLong lastChangeS() {
    return files().keySet().stream().mapToLong(second -> second).max();
  }

  /** Whether a plan's schedule is the one that was adopted last. */
  public boolean isLast(Path schedule) throws IOException {
    Map.Entry<Long, Path> last = files().lastEntry();
    return last != null && Files.mismatch(last.getValue(), schedule) < 0;
  }

  /** The start of the first hour that a change at some moment governs is no earlier than this. */
  public static long inForceFromS(long changeS) {
    return changeS - GRACE_S;
  }

  /**
   * A scenario whose sources follow the plans.
   *
   * @param whole whether those of long before its period are wanted too
   */
  Scenario appliedTo(Scenario read, boolean whole) {
    NavigableMap<Long, Path> files =
        read.operations().sources().isEmpty() ? new TreeMap<>() : files();
    Interval period = read.period();
    List<WorkSchedule> parts = new ArrayList<>();
    for (Map.Entry<Long, Path> plan : files.headMap(period.endS()).entrySet()) {
      long untilS =
          inForceFromS(Objects.requireNonNullElse(files.higherKey(plan.getKey()), Long.MAX_VALUE));
      if (whole || untilS > period.startS() - LOOK_BACK_S) {
        WorkSchedule part =
            ScheduleFile.kept(plan.getValue(), read).between(inForceFromS(plan.getKey()), untilS);
        parts.add(part);
        if (part.touches(period)) {
          read.findings().used(plan.getValue());
          read.findings()
              .assume(Message.of("schedule.adopted", Times.brief(plan.getKey(), read.zone())));
        }
      }
    }
    return parts.isEmpty() ? read : read.following(WorkSchedule.joined(parts));
  }

  /** Names sort in the order of adoption, even within a second or after the clock is set back. */
  private void keep(byte[] table, long nowS) throws IOException {
    long second = max(nowS, lastChangeS().orElse(0) + 1);
    WholeFile.write(
        folder().resolve(NAME.format(Instant.ofEpochSecond(second))), out -> out.write(table));
  }

  private NavigableMap<Long, Path> files() {
    NavigableMap<Long, Path> files = new TreeMap<>();
    Path folder = folder();
    if (Files.isDirectory(folder)) {
      try (Stream<Path> listed = Files.list(folder)) {
        for (Path file : listed.toList()) {
          adoptedS(file).ifPresent(second -> files.put(second, file));
        }
      } catch (IOException e) {
        throw InputFiles.unreadable(folder, e);
      }
    }
    files
        .values()
        .forEach(
            file ->
                Confinement.requireInside(
                    file, String.valueOf(file.getFileName()), Location.of(scenario)));
    return files;
  }

  private static OptionalLong adoptedS(Path file) {
    try {
      return OptionalLong.of(
          Instant.from(NAME.parse(String.valueOf(file.getFileName()))).getEpochSecond());
    } catch (DateTimeParseException notAPlan) {
      return OptionalLong.empty();
    }
  }

  /** It is made with the first plan. */
  public Path folder() {
    return new MonitoringFolder(scenario).plans();
  }
}
