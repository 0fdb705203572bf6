package org.portdust.meteo.gridded;

import java.io.EOFException;
import java.io.IOException;
import ucar.unidata.io.RandomAccessFile;

/**
 * Walks a NetCDF-3 header before the library does. The library allocates whatever a count in the
 * header asks for, so one damaged byte could ask for gigabytes; here every count must be backed by
 * the bytes that follow it.
 */
final class ClassicHeader {
  private static final int MAGIC = 0x434446;
  private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 4, 8};

  private final RandomAccessFile file;

  private ClassicHeader(RandomAccessFile file) {
    this.file = file;
  }

  /** Does nothing to a file of another kind. */
  static void check(RandomAccessFile file) throws IOException {
    file.order(RandomAccessFile.BIG_ENDIAN);
    int magic = file.readInt();
    if (magic >> 8 == MAGIC) {
      new ClassicHeader(file).walk((magic & 0xff) == 1 ? Integer.BYTES : Long.BYTES);
    }
    file.seek(0);
  }

  private void walk(int offsetBytes) throws IOException {
    skip(Integer.BYTES);
    for (long dimensions = listLength(); dimensions > 0; dimensions--) {
      skip(count());
      skip(Integer.BYTES);
    }
    attributes();
    for (long variables = listLength(); variables > 0; variables--) {
      skip(count());
      skip(Integer.BYTES * count());
      attributes();
      skip(2L * Integer.BYTES + offsetBytes);
    }
  }

  private void attributes() throws IOException {
    for (long attributes = listLength(); attributes > 0; attributes--) {
      skip(count());
      long type = count();
      if (type < 1 || type >= TYPE_BYTES.length) {
        throw new EOFException();
      }
      skip(TYPE_BYTES[(int) type] * count());
    }
  }

  private long listLength() throws IOException {
    skip(Integer.BYTES);
    return count();
  }

  private long count() throws IOException {
    return Integer.toUnsignedLong(file.readInt());
  }

  /** Everything is padded to four bytes. */
  private void skip(long bytes) throws IOException {
    long next = file.getFilePointer() + (bytes + 3) / 4 * 4;
    if (next > file.length()) {
      throw new EOFException();
    }
    file.seek(next);
  }
}
