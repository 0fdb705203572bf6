package org.portdust.core.input;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import org.portdust.core.text.Message;

/**
 * What a scenario may reach when it comes from someone who does not own the machine. It holds for
 * the thread that {@linkplain #run runs} some work, and is enforced where a file's name is resolved
 * and where the provider's address is taken, so it covers every key, present or future.
 *
 * @param folder the real path that every file must lie under, links followed
 * @param provider the only address that weather may come from
 * @param online whether that may be asked; a mere check of a scenario must not
 */
public record Confinement(Path folder, URI provider, boolean online) {
  private static final ThreadLocal<Optional<Confinement>> IN_FORCE =
      ThreadLocal.withInitial(Optional::empty);

  /** Work that reads a scenario. */
  public interface Work<T> {
    T get() throws IOException;
  }

  public <T> T run(Work<T> work) throws IOException {
    Optional<Confinement> before = IN_FORCE.get();
    IN_FORCE.set(Optional.of(this));
    try {
      return work.get();
    } finally {
      IN_FORCE.set(before);
    }
  }

  /** Whether a path, which need not exist yet, lies under a folder's real path. */
  public static boolean isInside(Path folder, Path path) {
    Path present = path.toAbsolutePath();
    if (!present.normalize().startsWith(folder)) {
      return false;
    }
    while (!Files.exists(present, LinkOption.NOFOLLOW_LINKS)) {
      present = requireNonNull(present.getParent());
    }
    try {
      return present.toRealPath().startsWith(folder);
    } catch (IOException brokenLink) {
      return false;
    }
  }

  /** Refuses a path outside, in the same words whether it exists or not. */
  public static void requireInside(Path path, String asWritten, Location location) {
    if (IN_FORCE.get().filter(bounds -> !isInside(bounds.folder, path)).isPresent()) {
      throw new InputException(location, Message.of("confined.outside", asWritten));
    }
  }

  /** The address that a scenario names, if it may. */
  public static URI permitted(URI named, Location location) {
    if (!providerOr(named).equals(named)) {
      throw new InputException(location, Message.of("confined.address", named));
    }
    return named;
  }

  public static URI providerOr(URI unconfined) {
    return IN_FORCE.get().map(Confinement::provider).orElse(unconfined);
  }

  public static void requireOnline() {
    if (IN_FORCE.get().filter(bounds -> !bounds.online).isPresent()) {
      throw new UnavailableException(Message.of("confined.offline"));
    }
  }
}
