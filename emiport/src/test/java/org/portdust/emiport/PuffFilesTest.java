package org.portdust.emiport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.portdust.core.emission.EmissionBlock;
import org.portdust.core.emission.EmissionSeries;
import org.portdust.core.emission.Emitter;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.emission.Release;
import org.portdust.core.geo.Point;
import org.portdust.core.input.Findings;
import org.portdust.core.time.Interval;
import org.portdust.emiport.puff.PuffFileWriter;
import org.portdust.emiport.puff.PuffFiles;
import org.portdust.testing.Inputs;

class PuffFilesTest {
  @TempDir Path folder;

  private PuffFiles read(String name, String... rows) {
    return new PuffFiles(
        List.of(Inputs.write(folder, name, String.join("\r\n", rows))),
        List.of(Pollutant.PM10, Pollutant.SETTLEABLE),
        List.of(),
        new Findings());
  }

  @Test
  void rowsHaveTable4sColumnsStampedInUtcAtTheMinutesEnd() throws IOException {
    PortEmissions emissions =
        new Port("'operation': 'ship-unloading', 'material': 'tapioca', 'hours': '00:00-01:00'")
            .emissions();
    StringWriter text = new StringWriter();
    try (PuffFileWriter writer = new PuffFileWriter(text, emissions, Pollutant.PM10)) {
      writer.write(emissions.block(Inputs.hours("2026-03-19T00:00+01:00", 2)));
    }
    List<String> rows = text.toString().lines().toList();
    assertThat(rows).hasSize(120);
    assertThat(rows.get(0)).isEqualTo("351.0 4551.3 7.0 3 18 26 23 01 140.0 0 -9.0 4.0 3.0");
    assertThat(rows.get(59)).isEqualTo("351.0 4551.3 7.0 3 19 26 0 00 140.0 0 -9.0 4.0 3.0");
    assertThat(rows.get(60)).isEqualTo("351.0 4551.3 7.0 3 19 26 0 01 0.0 0 -9.0 4.0 3.0");
  }

  @Test
  void freeFormatIsRead() {
    PuffFiles files =
        read(
            "emision_gros.dat",
            "931.1 4585.8 2.0 4 06 5 0 1 00.0 0 -9.0 100.0 10.0",
            "929.1,4584.2,5.0,4,6,2005,0,1,8.0D1,0,-9.0,5.0,2.0",
            "",
            " 931.1 4585.8 2.0 4 06 5 0 2 40.0 0 -9.0 100.0 10.0",
            "929.1 4584.2 5.0 4 06 5 0 2 80.0 0 -9.0 5.0 2.0");
    Interval minutes =
        new Interval(Inputs.seconds("2005-04-06T00:00Z"), Inputs.seconds("2005-04-06T00:02Z"));
    assertThat(files.spans().values()).containsExactly(minutes);
    assertThat(files.pollutants()).containsExactly(Pollutant.SETTLEABLE);
    assertThat(files.emitters().get(0))
        .isEqualTo(new Emitter(0, new Point(931_100, 4_585_800), new Release(2, 100, 10)));
    try (EmissionSeries series = files.open()) {
      EmissionBlock block = series.block(minutes);
      assertThat(block.grams(0, 0)).containsExactly(0, 40);
      assertThat(block.grams(1, 0)).containsExactly(80, 80);
    }
  }

  @Test
  void table4IsReadWithItsHeadingAndItsDots() {
    String before =
        "931.1 4585.8 2.0 4 06 5 0 1 00.0 0 -9.0 100.0 10.0\n931.1 4585.8 2.0 4 06 5 0 2 40.0 0 -9.0 100.0 10.0";
    String after =
        "931.1 4585.8 2.0 4 06 5 0 59 40.0 0 -9.0 100.0 10.0\n931.1 4585.8 2.0 4 06 5 1 00\n1.0+1 0 -9.0 100.0 10.0";
    PuffFiles files =
        read("PM10", "x_utm y_utm zsourc(m) imo idy iyr", before, ".....", ".....", after);
    try (EmissionSeries series = files.open()) {
      Interval hour = Inputs.hours("2005-04-06T00:00Z", 1);
      assertThat(series.block(hour).gramsWithin(hour, 0, 0)).isEqualTo(58 * 40 + 10);
    }
    assertThatThrownBy(() -> read("PM10", before, ".....", after.replace("40.0", "50.0")))
        .hasMessageContaining("every minute");
  }

  @Test
  void aFileThatIsCutOffOrUnnamedIsRefused() {
    String first = "351 4551 2 4 6 26 0 1 5 0 -9 3 3";
    assertThatThrownBy(() -> read("PM10", first, "351 4551 2 4 6 26 0 2 5"))
        .hasMessageContaining("line 2")
        .hasMessageContaining("has 9 numbers");
    assertThatThrownBy(() -> read("PM10", first, "351 4551 2 4 6 26 0 3 5 0 -9 3 3"))
        .hasMessageContaining("line 2")
        .hasMessageContaining("every minute");
    assertThatThrownBy(() -> read("PM10", first, first, "351 4551 2 4 6 26 0 2 5 0 -9 3 3"))
        .hasMessageContaining("line 3")
        .hasMessageContaining("cut off");
    assertThatThrownBy(() -> read("dust.dat", first)).hasMessageContaining("Put PM10 or GROS");
  }
}
