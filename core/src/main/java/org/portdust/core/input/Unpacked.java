package org.portdust.core.input;

import java.io.IOException;
import java.io.InputStream;

/** Measures compressed content without keeping it. */
public final class Unpacked {
  private Unpacked() {}

  /** The stream's length or, if that is above some number of bytes, any length above it. */
  public static long lengthUpTo(InputStream content, long most) throws IOException {
    byte[] scratch = new byte[1 << 16];
    long length = 0;
    for (int read = 0; read >= 0 && length <= most; read = content.read(scratch)) {
      length += read;
    }
    return length;
  }
}
