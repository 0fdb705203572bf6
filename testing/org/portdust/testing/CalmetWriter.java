package org.portdust.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Writes a small CALMET.DAT 2.0 of winds only: 8 by 8 cells of 250 m from 350000, 4550000 in zone
 * 31, with layers of 0-20 and 20-200 m, in hours of UTC+1.
 */
public final class CalmetWriter {
  public ByteOrder order = ByteOrder.LITTLE_ENDIAN;
  public String projection = "UTM";
  public String datum = "WGS-84";

  /** The stamp of each hour's END, as YYYYJJJHH. */
  public List<Integer> stamps = List.of(202_607_801, 202_607_802);

  /** The wind in a column of cells and a layer. */
  public IntBinaryOperator eastMs = (column, layer) -> 4;

  public IntBinaryOperator northMs = (column, layer) -> 0;

  private final ByteArrayOutputStream file = new ByteArrayOutputStream();

  public byte[] bytes() {
    file.reset();
    record(96, bytes -> bytes.put(text("CALMET.DAT", 16)).put(text("2.0", 80)));
    record(4, bytes -> bytes.putInt(0));
    record(
        148,
        bytes -> {
          bytes.putInt(16, -1).putInt(20, stamps.size()).putInt(28, 8).putInt(32, 8).putInt(36, 2);
          bytes.putFloat(40, 250).putFloat(44, 350_000).putFloat(48, 4_550_000);
          bytes
              .put(88, text(projection, 8))
              .put(96, text(datum, 8))
              .put(124, text("N", 4))
              .putInt(128, 31);
        });
    record(
        24, bytes -> bytes.put(text("ZFACE", 8)).putInt(0).putFloat(0).putFloat(20).putFloat(200));
    field("Z0", 0, cell -> 0.1);
    for (int stamp : stamps) {
      for (int layer : List.of(0, 1)) {
        field("U-LEV  " + (layer + 1), stamp, cell -> eastMs.applyAsInt(cell % 8, layer));
        field("V-LEV  " + (layer + 1), stamp, cell -> northMs.applyAsInt(cell % 8, layer));
      }
    }
    return file.toByteArray();
  }

  private void field(String label, int stamp, IntToDoubleFunction value) {
    record(
        12 + 4 * 64,
        bytes -> {
          bytes.put(text(label, 8)).putInt(stamp);
          IntStream.range(0, 64).forEach(cell -> bytes.putFloat((float) value.applyAsDouble(cell)));
        });
  }

  private void record(int length, Consumer<ByteBuffer> content) {
    ByteBuffer bytes =
        ByteBuffer.allocate(length + 8).order(order).putInt(0, length).putInt(length + 4, length);
    content.accept(bytes.slice(4, length).order(order));
    file.writeBytes(bytes.array());
  }

  private static byte[] text(String text, int length) {
    return (text + " ".repeat(length - text.length())).getBytes(US_ASCII);
  }
}
