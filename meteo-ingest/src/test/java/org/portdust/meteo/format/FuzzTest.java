package org.portdust.meteo.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.portdust.core.input.InputException;
import org.portdust.core.time.Interval;
import org.portdust.meteo.Air;
import org.portdust.meteo.Weather;
import org.portdust.meteo.WindField;
import org.portdust.testing.CalmetWriter;

/** Damaged files give weather or a fault, and never another exception. */
class FuzzTest {
  private static final List<String> TOKENS =
      List.of(
          "",
          "-",
          "99999999999",
          "1e400",
          "\n",
          "\"",
          ",",
          "\t",
          "{",
          "]",
          "NaN",
          "0",
          "-1",
          "24",
          "null",
          "2026-03-19");

  private static void assertReadOrRefused(byte[] bytes, String settings) throws IOException {
    Path file = Files.write(Files.createTempFile("fuzz", ""), bytes);
    try (Weather weather = new Reading(file, settings).weather()) {
      for (WindField record :
          weather.during(new Interval(weather.span().startS(), weather.span().startS() + 7200))) {
        Air air = record.air(record.cells() - 1);
        assertThat(
                air.wind().eastMs()
                    + air.layer().mixingHeightM()
                    + air.layer().ustarMs()
                    + air.layer().inverseObukhov())
            .isFinite();
      }
    } catch (InputException refusal) {
      assertThat(refusal.getMessage()).startsWith(file.toString());
    } finally {
      Files.delete(file);
    }
  }

  @Property(tries = 2000, seed = "1", shrinking = net.jqwik.api.ShrinkingMode.OFF)
  void textLayouts(@ForAll Samples sample, @ForAll long seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(sample.text);
    for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      text.replace(
          at,
          random.nextInt(8) == 0 ? text.length() : at + random.nextInt(6),
          TOKENS.get(random.nextInt(TOKENS.size())));
    }
    assertReadOrRefused(text.toString().getBytes(UTF_8), sample.settings);
  }

  @Property(tries = 1000, seed = "2", shrinking = net.jqwik.api.ShrinkingMode.OFF)
  void calmet(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] bytes = new CalmetWriter().bytes();
    for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
      bytes[random.nextInt(random.nextBoolean() ? 340 : bytes.length)] = (byte) random.nextInt();
    }
    assertReadOrRefused(bytes, "");
  }
}
