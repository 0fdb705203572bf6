package org.portdust.meteo.gridded;

import java.io.EOFException;
import java.io.IOException;
import java.util.Set;
import java.util.TreeSet;
import ucar.unidata.io.RandomAccessFile;

/**
 * Walks a GRIB file's messages. NetCDF-Java passes over a broken one in silence, which would lose
 * hours unnoticed.
 */
final class GribFraming {
  private static final int START = 0x47524942;
  private static final int END = 0x37373737;
  private static final int MOST_PADDING = 4096;

  /**
   * In edition 1, ECMWF marks a message of over 8 MB with this bit, and its length is then not
   * plain.
   */
  private static final int LARGE_MESSAGE = 0x800000;

  private GribFraming() {}

  /** The editions that the file's messages are in. */
  static Set<Integer> editions(RandomAccessFile file) throws IOException {
    file.order(RandomAccessFile.BIG_ENDIAN);
    Set<Integer> editions = new TreeSet<>();
    for (long at = next(file, 0); at >= 0; ) {
      int word = file.readInt();
      int edition = word & 0xff;
      long length = edition == 1 ? word >>> 8 : file.readLong();
      editions.add(edition);
      if (edition == 1 && (length & LARGE_MESSAGE) != 0) {
        break;
      }
      if (edition < 1 || edition > 2 || length < 16 || length > file.length() - at) {
        throw new EOFException();
      }
      if (edition == 2) {
        requireSections(file, at + 16, at + length - Integer.BYTES);
      }
      file.seek(at + length - Integer.BYTES);
      if (file.readInt() != END) {
        throw new EOFException();
      }
      at = next(file, at + length);
    }
    return editions;
  }

  private static void requireSections(RandomAccessFile file, long from, long to)
      throws IOException {
    for (long at = from; at < to; ) {
      file.seek(at);
      int length = file.readInt();
      if (length < 5 || length > to - at) {
        throw new EOFException();
      }
      at += length;
    }
  }

  /**
   * Where the next message starts, past any padding or bulletin heading, or -1. Leaves the file
   * after its first word.
   */
  private static long next(RandomAccessFile file, long from) throws IOException {
    for (long at = from; at + Integer.BYTES <= file.length(); at++) {
      file.seek(at);
      if (file.readInt() == START) {
        return at;
      }
      if (at - from > MOST_PADDING) {
        throw new EOFException();
      }
    }
    return -1;
  }
}
