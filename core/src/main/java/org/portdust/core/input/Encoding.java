package org.portdust.core.input;

import static java.lang.Math.min;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/**
 * How a text file's bytes stand for characters.
 *
 * @param markLength the bytes of its byte-order mark
 */
record Encoding(Charset charset, int markLength) {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int SAMPLE_BYTES = 4096;

  /**
   * By the byte-order mark, else by the zero bytes of UTF-16, else UTF-8 if the bytes are valid in
   * it, else the Western Windows code page.
   */
  static Encoding of(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return new Encoding(UTF_8, 3);
    }
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return new Encoding(Charset.forName("UTF-32LE"), 4);
    }
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return new Encoding(StandardCharsets.UTF_16LE, 2);
    }
    if (startsWith(bytes, 0xFE, 0xFF)) {
      return new Encoding(StandardCharsets.UTF_16BE, 2);
    }
    if (zerosOnlyAt(bytes, 1)) {
      return new Encoding(StandardCharsets.UTF_16LE, 0);
    }
    if (zerosOnlyAt(bytes, 0)) {
      return new Encoding(StandardCharsets.UTF_16BE, 0);
    }
    return new Encoding(isUtf8(bytes) ? UTF_8 : WINDOWS, 0);
  }

  /**
   * The text. A file that was edited on two systems has both UTF-8 and Windows letters, so where
   * the code page is a guess, Western letters in UTF-8 are read as that.
   */
  String decode(byte[] bytes) {
    if (!isGuessed()) {
      return new String(bytes, markLength, bytes.length - markLength, charset);
    }
    StringBuilder text = new StringBuilder(bytes.length);
    int from = 0;
    for (int at = 0; at < bytes.length; at++) {
      int length = westernUtf8Length(bytes, at);
      if (length > 0) {
        text.append(new String(bytes, from, at - from, WINDOWS))
            .append(new String(bytes, at, length, UTF_8));
        from = at + length;
      }
    }
    return text.append(new String(bytes, from, bytes.length - from, WINDOWS)).toString();
  }

  /** The bytes of a Latin-1 letter or a common sign, if one starts here in UTF-8; else 0. */
  private static int westernUtf8Length(byte[] bytes, int at) {
    int lead = bytes[at] & 0xFF;
    int length = lead == 0xC2 || lead == 0xC3 ? 2 : lead == 0xE2 ? 3 : 0;
    for (int next = at + 1; next < at + length; next++) {
      if (next == bytes.length || (bytes[next] & 0xC0) != 0x80) {
        return 0;
      }
    }
    return length;
  }

  boolean isGuessed() {
    return charset.equals(WINDOWS);
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> bytes[i] == (byte) mark[i]);
  }

  private static boolean zerosOnlyAt(byte[] bytes, int parity) {
    int length = min(bytes.length, SAMPLE_BYTES);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    return zeros[parity] > length / 3 && zeros[1 - parity] == 0;
  }

  private static boolean isUtf8(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer scratch = CharBuffer.allocate(SAMPLE_BYTES);
    CoderResult result;
    do {
      result = decoder.decode(input, scratch.clear(), false);
    } while (result.isOverflow());
    return !result.isError();
  }
}
