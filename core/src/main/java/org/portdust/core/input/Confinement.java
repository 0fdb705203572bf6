package org.portdust.core.input;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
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

  private static final ThreadLocal<Boolean> READING_KEY = ThreadLocal.withInitial(() -> false);

  private static final ThreadLocal<List<URI>> READINGS_ADDRESSES =
      ThreadLocal.withInitial(List::of);

  /** Work that reads a scenario. */
  public interface Work<T> {
    T get() throws IOException;
  }

  public <T> T run(Work<T> work) throws IOException {
    return run(List.of(), work);
  }

  /** Likewise, with the addresses that monitors' readings may come from. */
  public <T> T run(List<URI> readingsAddresses, Work<T> work) throws IOException {
    Optional<Confinement> before = IN_FORCE.get();
    List<URI> addressesBefore = READINGS_ADDRESSES.get();
    IN_FORCE.set(Optional.of(this));
    READINGS_ADDRESSES.set(readingsAddresses);
    try {
      return work.get();
    } finally {
      IN_FORCE.set(before);
      READINGS_ADDRESSES.set(addressesBefore);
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

  /**
   * Refuses a path outside, in the same words whether it exists or not. Refuses a {@link KeyFile}
   * too, since the reader of any other kind of file would quote it in a fault.
   */
  public static void requireInside(Path path, String asWritten, Location location) {
    if (IN_FORCE.get().filter(bounds -> !isInside(bounds.folder, path)).isPresent()) {
      throw new InputException(location, Message.of("confined.outside", asWritten));
    }
    if (IN_FORCE.get().isPresent() && !READING_KEY.get() && KeyFile.isOne(path)) {
      throw new InputException(location, Message.of("confined.key-file", asWritten));
    }
  }

  /** Runs the one step that may name a {@link KeyFile}. */
  public static <T> T readingKey(Supplier<T> step) {
    READING_KEY.set(true);
    try {
      return step.get();
    } finally {
      READING_KEY.remove();
    }
  }

  /** The address that a scenario names, if it may. It may bring its own key. */
  public static URI permitted(URI named, Location location) {
    if (!WebAddress.withoutKey(providerOr(named)).equals(WebAddress.withoutKey(named))) {
      throw new InputException(
          location, Message.of("confined.address", WebAddress.blanked(named.toString())));
    }
    return named;
  }

  public static URI providerOr(URI unconfined) {
    return IN_FORCE.get().map(Confinement::provider).orElse(unconfined);
  }

  /**
   * The address to ask for readings, if a scenario may name it. It has the key of the one that was
   * permitted.
   */
  public static URI permittedForReadings(URI named, Location location) {
    if (IN_FORCE.get().isEmpty()) {
      return named;
    }
    return READINGS_ADDRESSES.get().stream()
        .filter(address -> WebAddress.withoutKey(address).equals(WebAddress.withoutKey(named)))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    location,
                    Message.of("confined.address", WebAddress.blanked(named.toString()))));
  }

  public static boolean isOnline() {
    return IN_FORCE.get().map(Confinement::online).orElse(true);
  }

  public static void requireOnline() {
    if (!isOnline()) {
      throw new UnavailableException(Message.of("confined.offline"));
    }
  }
}
