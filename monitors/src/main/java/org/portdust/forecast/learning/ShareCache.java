package org.portdust.forecast.learning;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.YearMonth;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.portdust.core.emission.EmissionBlock;
import org.portdust.core.emission.EmissionSeries;
import org.portdust.core.emission.Emitter;
import org.portdust.core.input.Findings;
import org.portdust.core.input.WholeFile;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.forecast.export.Summary;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.forecast.scenario.Shown;
import org.portdust.meteo.Air;
import org.portdust.meteo.BoundaryLayer;

/**
 * Keeps each whole month's shares in a file, under a fingerprint of all that they were made from. A
 * file that is stale or damaged is made again, so deleting any changes no result.
 */
record ShareCache(Path folder, Findings findings) {
  private static final int MOST_VALUES = 1 << 24;

  /**
   * A digest of a run's weather, emissions, places and settings. A source counts only in the hours
   * that it emits.
   */
  static final class Fingerprint {
    private final MessageDigest digest;
    private final ByteBuffer number = ByteBuffer.allocate(Double.BYTES);

    Fingerprint() {
      try {
        this.digest = MessageDigest.getInstance("SHA-256");
      } catch (NoSuchAlgorithmException e) {
        throw new IllegalStateException("Every Java runtime has SHA-256", e);
      }
    }

    void add(Air air) {
      BoundaryLayer layer = air.layer();
      add(
          air.wind().speedMs(),
          air.wind().fromDeg(),
          air.averagingS(),
          air.sigmaVMs().orElse(-1),
          air.rainMmH(),
          layer.stability().number(),
          layer.mixingHeightM(),
          layer.ustarMs(),
          layer.inverseObukhov(),
          layer.roughnessM());
    }

    /** Adds all of a scenario but its weather's records. */
    String finish(Scenario scenario) {
      add(
          List.of(
                  Summary.version(),
                  scenario.covered(),
                  scenario.grid(),
                  scenario.receptors(),
                  scenario.dispersion(),
                  scenario.pollutants(),
                  Stream.of("population", "sea_temperature_c")
                      .map(key -> scenario.settings().at("site", key))
                      .toList())
              .toString());
      scenario.land().forEach(land -> add(land.getArea(), land.getLength()));
      try (EmissionSeries series = scenario.emissions().get()) {
        List<Emitter> emitters = series.emitters();
        double[] moments = new double[emitters.size()];
        for (Interval hour :
            scenario.covered().stream()
                .flatMap(stretch -> stretch.split(Interval.HOUR_S).stream())
                .toList()) {
          add(scenario.weather().temperatureC(hour.startS()).orElse(Double.NaN));
          EmissionBlock block = series.block(hour);
          for (int emitter = 0; emitter < emitters.size(); emitter++) {
            double moment = moment(block, emitter, series.pollutants().size());
            moments[emitter] += moment;
            if (moment > 0) {
              add((double) hour.startS(), moment);
            }
          }
        }
        for (int e = 0; e < emitters.size(); e++) {
          if (moments[e] > 0) {
            Shown source = scenario.sources().get(emitters.get(e).source());
            add(
                source.id()
                    + source.geometry()
                    + emitters.get(e).position()
                    + emitters.get(e).release()
                    + moments[e]);
          }
        }
      }
      return HexFormat.of().formatHex(digest.digest());
    }

    /** An emitter's grams, each weighted by its minute so that a change of timing shows too. */
    private static double moment(EmissionBlock block, int emitter, int pollutants) {
      double moment = 0;
      for (int p = 0; p < pollutants; p++) {
        double[] grams = block.grams(emitter, p);
        for (int minute = 0; minute < grams.length; minute++) {
          moment += grams[minute] * (minute + 1);
        }
      }
      return moment;
    }

    private void add(double... values) {
      for (double value : values) {
        digest.update(number.putDouble(0, value).array());
      }
    }

    private void add(String text) {
      digest.update(text.getBytes(UTF_8));
    }
  }

  /**
   * A month's shares as {@link PastShares.Stretch} has them: the kept ones, or else fresh ones,
   * which are then kept.
   */
  Map<String, float[][]> get(
      YearMonth month, String fingerprint, Supplier<Map<String, float[][]>> fresh) {
    Path file = folder.resolve(month + ".shares");
    return read(file, fingerprint)
        .orElseGet(
            () -> {
              Map<String, float[][]> shares = fresh.get();
              try {
                WholeFile.write(file, out -> write(out, fingerprint, shares));
              } catch (IOException e) {
                findings.assume(Message.of("learn.not-cached", folder));
              }
              return shares;
            });
  }

  private static Optional<Map<String, float[][]>> read(Path file, String fingerprint) {
    try (InputStream raw = Files.newInputStream(file);
        DataInputStream in =
            new DataInputStream(new BufferedInputStream(new GZIPInputStream(raw)))) {
      if (!in.readUTF().equals(fingerprint)) {
        return Optional.empty();
      }
      Map<String, float[][]> shares = new TreeMap<>();
      while (in.readBoolean()) {
        String source = in.readUTF();
        int monitors = in.readUnsignedShort();
        int hours = in.readUnsignedShort();
        if ((long) monitors * hours > MOST_VALUES) {
          return Optional.empty();
        }
        float[][] values = new float[monitors][hours];
        byte[] bytes = new byte[Float.BYTES * hours];
        for (float[] row : values) {
          in.readFully(bytes);
          ByteBuffer.wrap(bytes).asFloatBuffer().get(row);
        }
        shares.put(source, values);
      }
      // Reading to the end checks the sum that gzip keeps.
      return in.read() < 0 ? Optional.of(shares) : Optional.empty();
    } catch (IOException missingOrDamaged) {
      return Optional.empty();
    }
  }

  private static void write(OutputStream stream, String fingerprint, Map<String, float[][]> shares)
      throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(new GZIPOutputStream(packed))) {
      out.writeUTF(fingerprint);
      for (Map.Entry<String, float[][]> source : shares.entrySet()) {
        out.writeBoolean(true);
        out.writeUTF(source.getKey());
        out.writeShort(source.getValue().length);
        out.writeShort(source.getValue()[0].length);
        for (float[] row : source.getValue()) {
          ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * row.length);
          bytes.asFloatBuffer().put(row);
          out.write(bytes.array());
        }
      }
      out.writeBoolean(false);
    }
    packed.writeTo(stream);
  }
}
