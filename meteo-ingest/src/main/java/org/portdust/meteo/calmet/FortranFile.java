package org.portdust.meteo.calmet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.portdust.core.input.InputException;
import org.portdust.core.input.InputFiles;
import org.portdust.core.input.Location;
import org.portdust.core.text.Message;

/**
 * A Fortran sequential binary file: each record has its length before and after it. Safe for
 * several threads.
 */
final class FortranFile implements AutoCloseable {
  static final int MARKER = Integer.BYTES;

  private final Path path;
  private final FileChannel channel;
  private final long size;
  private final ByteOrder order;

  /** Opens a file whose first record is shorter than 256 bytes, which shows its byte order. */
  FortranFile(Path path) {
    this.path = path;
    this.order = InputFiles.head(path, 1)[0] == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    try {
      this.size = Files.size(path);
      this.channel = FileChannel.open(path);
    } catch (IOException e) {
      throw InputFiles.unreadable(path, e);
    }
  }

  Path path() {
    return path;
  }

  long size() {
    return size;
  }

  ByteBuffer read(long position, int length) {
    if (position < 0 || length < 0 || position + length > size) {
      throw damaged(size);
    }
    ByteBuffer bytes = ByteBuffer.allocate(length).order(order);
    try {
      while (bytes.hasRemaining()) {
        if (channel.read(bytes, position + bytes.position()) < 0) {
          throw damaged(position);
        }
      }
    } catch (IOException e) {
      throw InputFiles.unreadable(path, e);
    }
    return bytes.flip();
  }

  /** The length of the record at a position, once both its markers agree. */
  int lengthAt(long position) {
    int length = read(position, MARKER).getInt();
    if (length < 0 || read(position + MARKER + length, MARKER).getInt() != length) {
      throw damaged(position);
    }
    return length;
  }

  /** The content of the record at a position, which must have a known length. */
  ByteBuffer record(long position, int length) {
    if (lengthAt(position) != length) {
      throw damaged(position);
    }
    return read(position + MARKER, length);
  }

  long after(long position) {
    return position + 2 * MARKER + lengthAt(position);
  }

  InputException damaged(long position) {
    return refusal(Message.of("calmet.damaged", position));
  }

  InputException refusal(Message message) {
    return new InputException(Location.of(path), message);
  }

  static String text(ByteBuffer bytes, int offset, int length) {
    return ISO_8859_1.decode(bytes.slice(offset, length)).toString().strip();
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw InputFiles.unreadable(path, e);
    }
  }
}
