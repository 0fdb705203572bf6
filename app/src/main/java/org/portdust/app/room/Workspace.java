package org.portdust.app.room;

import static java.lang.Math.min;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.portdust.core.input.Confinement;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.input.WholeFile;
import org.portdust.core.text.Language;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;
import org.portdust.core.tree.Node;
import org.portdust.forecast.Starter;
import org.portdust.forecast.editing.NewPort;
import org.portdust.forecast.editing.Problem;
import org.portdust.forecast.editing.YamlEdit;

/**
 * A folder of scenario files, each of them a port, in it or one folder down. One server at a time
 * may use it.
 */
public final class Workspace implements Closeable {
  private static final String SETTINGS = "control-room.yaml";
  static final String RUNS = "runs";
  static final String ALERTS = "alerts";
  private static final Set<String> RESERVED = Set.of(SETTINGS, RUNS, ALERTS, Port.UPLOADS);
  private static final int LONGEST_NAME = 40;

  private final Path root;
  private final Language language;
  private final FileChannel lock;
  private final Document settingsFile;
  private final Map<Location, Name> names = new ConcurrentHashMap<>();
  private volatile Settings soundSettings;
  private volatile List<URI> readingsAddresses = List.of();

  private record Name(String version, String text) {}

  /** Opens a folder, making it if need be. Its settings must be sound. */
  public Workspace(Path folder, Language language) throws IOException {
    try {
      this.root =
          (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath();
      this.settingsFile = new Document(root.resolve(SETTINGS));
      this.language = language;
      this.soundSettings = Settings.read(settingsFile.read().tree(), language);
      this.lock =
          FileChannel.open(
              root.resolve(".portdust-serve"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw new InputException(Location.of(folder), Message.of("serve.bad-workspace"));
    }
    if (!takeLock()) {
      lock.close();
      throw new InputException(Location.of(folder), Message.of("serve.workspace-busy"));
    }
    Disk.sweep(root);
    for (Port port : ports()) {
      Disk.sweep(port.folder());
      Disk.sweep(port.folder().resolve(Port.UPLOADS));
    }
  }

  public Path root() {
    return root;
  }

  public Document settingsFile() {
    return settingsFile;
  }

  /** As the file has them now or, while a hand edit leaves it at fault, as it last had. */
  public Settings settings() {
    reloadSettings();
    return soundSettings;
  }

  /** Returns what keeps the file from being used. */
  List<Problem> reloadSettings() {
    try {
      Node tree = settingsFile.read().tree();
      soundSettings = Settings.read(tree, language);
      readingsAddresses = Settings.readingsAddresses(Settings.inKnownFormat(tree));
      return List.of();
    } catch (InputException e) {
      return e.faults().stream()
          .map(Problem::of)
          .map(fault -> new Problem(fault.where(), Message.of("stored.settings", fault.message())))
          .toList();
    }
  }

  public void saveSettings(String version, Node tree) throws IOException {
    Settings.read(tree, language);
    settingsFile.save(
        version,
        stored -> {
          Settings.inKnownFormat(stored.tree());
          return KeyedAddress.SETTINGS.restored(
              YamlEdit.rewrite(stored.text().text(), tree), stored.text());
        });
  }

  public List<Port> ports() throws IOException {
    List<Port> ports = new ArrayList<>();
    for (Path entry : Disk.list(root)) {
      if (isOpen(entry)) {
        for (Path file : Files.isDirectory(entry) ? Disk.list(entry) : List.of(entry)) {
          if (Disk.nameOf(file).matches(".+\\.ya?ml")
              && isOpen(file)
              && Files.isRegularFile(file)) {
            ports.add(new Port(idOf(file), file, this));
          }
        }
      }
    }
    ports.sort(Comparator.comparing(Port::id));
    return ports;
  }

  /** An id is only ever looked up among the ports, and never made into a path. */
  public Port port(String id) throws IOException {
    return ports().stream()
        .filter(port -> port.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new Refusal(Refusal.Reason.UNKNOWN, Message.of("serve.no-port", id)));
  }

  /** Starts a port in a new folder, from the keys that {@link NewPort} takes. */
  public Port create(Node keys) throws IOException {
    return create(keys.textOf("name"), Map.of(Starter.SCENARIO, NewPort.text(keys)));
  }

  /** The folder appears with all its files, or not at all. */
  synchronized Port create(String name, Map<String, String> files) throws IOException {
    String stem = plainName(name, "port");
    Path folder = root.resolve(stem);
    for (int n = 2; RESERVED.contains(Disk.nameOf(folder)) || isTaken(folder); n++) {
      folder = root.resolve(stem + "-" + n);
    }
    Path unfinished = root.resolve(WholeFile.UNFINISHED + UUID.randomUUID());
    for (Map.Entry<String, String> file : files.entrySet()) {
      Disk.write(unfinished.resolve(file.getKey()), file.getValue().getBytes(UTF_8));
    }
    Files.move(unfinished, folder, StandardCopyOption.ATOMIC_MOVE);
    return port(Disk.nameOf(folder));
  }

  /** Does some work with scenarios held to this folder and to the settings' addresses. */
  public <T> T confined(boolean online, Confinement.Work<T> work) throws IOException {
    Confinement bounds = new Confinement(root, settings().provider(), online);
    return bounds.run(readingsAddresses, work);
  }

  /** Every page lists the ports, so a scenario is parsed for its name only when it has changed. */
  String nameIn(Document.Revision scenario) {
    Name known = names.get(scenario.text().location());
    if (known == null || !known.version().equals(scenario.version())) {
      known = new Name(scenario.version(), scenario.tree().textOf("name"));
      names.put(scenario.text().location(), known);
    }
    return known.text();
  }

  /** A user's name cut down to what is safe in a file's name on any system. */
  static String plainName(String name, String otherwise) {
    String plain = Names.fold(name).replaceAll("[^a-z0-9]+", "-");
    String cut = plain.substring(0, min(LONGEST_NAME, plain.length())).replaceAll("^-|-$", "");
    return cut.isEmpty() ? otherwise : cut;
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  /** The runs of a port that was deleted by hand must not pass to a new one. */
  private boolean isTaken(Path folder) {
    return Files.exists(folder, LinkOption.NOFOLLOW_LINKS)
        || Files.exists(root.resolve(RUNS).resolve(Disk.nameOf(folder)));
  }

  private boolean isOpen(Path entry) {
    String name = Disk.nameOf(entry);
    return !name.startsWith(".") && !RESERVED.contains(name) && Confinement.isInside(root, entry);
  }

  /**
   * {@code bilbao/scenario.yaml} is {@code bilbao}; {@code bilbao/winter.yaml}, {@code
   * bilbao~winter.yaml}.
   */
  private String idOf(Path file) {
    Path folder = Disk.folderOf(file);
    String name = Disk.nameOf(file);
    return folder.equals(root)
        ? name
        : Disk.nameOf(folder) + (name.equals(Starter.SCENARIO) ? "" : "~" + name);
  }

  private boolean takeLock() throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }
}
