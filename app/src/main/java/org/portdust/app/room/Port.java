package org.portdust.app.room;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.portdust.core.input.Confinement;
import org.portdust.core.input.Findings;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.core.tree.Node;
import org.portdust.forecast.editing.Inlining;
import org.portdust.forecast.editing.Problem;
import org.portdust.forecast.editing.Review;
import org.portdust.forecast.editing.YamlEdit;
import org.portdust.forecast.readings.KeptReadings;
import org.portdust.forecast.readings.MonitorNetwork;
import org.portdust.forecast.readings.MonitoringFolder;
import org.portdust.forecast.scenario.Draft;

/** One scenario file of a workspace. */
public record Port(String id, Path file, Workspace workspace) {
  static final String UPLOADS = "uploads";
  private static final long MOST_UPLOAD_MB = 50;

  /** A date such as 03/04 is read in the one way that puts it within this time before now. */
  private static final long RECENT_S = 7L * Interval.DAY_S;

  public Path folder() {
    return Disk.folderOf(file);
  }

  public Document document() {
    return new Document(file);
  }

  /** The scenario's name or, where it has none that can be read, the id. */
  public String name() {
    return new Findings()
        .attempt(() -> workspace.nameIn(document().read()))
        .filter(name -> !name.isEmpty())
        .orElse(id);
  }

  /** What some work makes of the stored scenario, within the workspace. */
  public <T> T look(boolean online, Function<Draft, T> work) throws IOException {
    return workspace.confined(
        online, () -> work.apply(new Draft(folder(), document().read().tree())));
  }

  /** Stores an edited tree. What did not change stays as it was written. */
  public void save(String version, Node tree) throws IOException {
    save(
        version,
        stored ->
            YamlEdit.rewrite(
                stored.text().text(), Inlining.restored(new Draft(folder(), stored.tree()), tree)));
  }

  public void save(String version, String text) throws IOException {
    save(version, stored -> text);
  }

  /**
   * Keeps an upload, never in place of another file, and returns its name for the scenario. The
   * same content under the same name is kept once.
   */
  public String keep(String name, InputStream content) throws IOException {
    byte[] bytes = bounded(content);
    int dot = name.lastIndexOf('.');
    String stem = Workspace.plainName(dot < 0 ? name : name.substring(0, dot), "file");
    String ending = "." + Workspace.plainName(dot < 0 ? "" : name.substring(dot), "dat");
    synchronized (workspace) {
      for (int n = 1; ; n++) {
        String kept = UPLOADS + "/" + stem + (n == 1 ? "" : "-" + n) + ending;
        Path target = folder().resolve(kept);
        if (!Confinement.isInside(workspace.root(), target)) {
          throw new Refusal(Refusal.Reason.INVALID, Message.of("confined.outside", kept));
        }
        if (!Files.exists(target)) {
          Disk.write(target, bytes);
          return kept;
        }
        if (Files.size(target) == bytes.length
            && Arrays.equals(Files.readAllBytes(target), bytes)) {
          return kept;
        }
      }
    }
  }

  /**
   * Adds a table of readings to those that are kept for the port. Its weather need not be sound.
   */
  public Arrival addReadings(String name, InputStream content, long nowS) throws IOException {
    byte[] table = bounded(content);
    return workspace.confined(
        false,
        () -> {
          Findings findings = new Findings();
          MonitorNetwork network =
              new Draft(folder(), document().read().tree())
                  .monitors(new Interval(nowS - RECENT_S, nowS + Interval.DAY_S), findings);
          return Arrival.of(
              new KeptReadings(new MonitoringFolder(file)).add(name, table, network),
              network,
              findings,
              nowS);
        });
  }

  private static byte[] bounded(InputStream content) throws IOException {
    int most = (int) (MOST_UPLOAD_MB << 20);
    byte[] bytes = content.readNBytes(most + 1);
    if (bytes.length > most) {
      throw new Refusal(Refusal.Reason.TOO_LARGE, Message.of("serve.too-large", MOST_UPLOAD_MB));
    }
    return bytes;
  }

  private void save(String version, Document.Change change) throws IOException {
    document()
        .save(
            version,
            stored ->
                workspace.confined(
                    false,
                    () -> {
                      String text =
                          KeyedAddress.SCENARIO.restored(change.from(stored), stored.text());
                      List<Problem> broken = Review.ofChange(folder(), stored.text().text(), text);
                      if (!broken.isEmpty()) {
                        throw new Refusal(broken);
                      }
                      return text;
                    }));
  }
}
