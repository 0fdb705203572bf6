package org.portdust.core.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.portdust.testing.Inputs;

class MixedAndLongFilesTest {
  @TempDir Path folder;

  @Test
  void aStrayWindowsByteSpoilsNoOtherLetter() {
    byte[] bytes = "carbón,20 €,ma?z".getBytes(UTF_8);
    bytes[bytes.length - 2] = (byte) 0xED;
    Findings findings = new Findings();
    assertThat(TextFile.read(Inputs.write(folder, "mixed.csv", bytes), findings).text())
        .isEqualTo("carbón,20 €,maíz");
    assertThat(Inputs.notes(findings)).contains("is not UTF-8");
  }

  @Test
  void tooManyLinesAreRefused() {
    Path file = Inputs.write(folder, "long.csv", "1\n".repeat(3_000_001));
    assertThatThrownBy(() -> TextFile.read(file, new Findings()))
        .hasMessageContaining("lines, which is the most");
  }
}
