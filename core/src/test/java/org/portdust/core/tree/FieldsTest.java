package org.portdust.core.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.portdust.core.input.Findings;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Range;
import org.portdust.testing.Inputs;

class FieldsTest {
  private final Findings findings = new Findings();

  @Test
  void everyFaultIsListedInLineOrder() {
    Fields fields =
        Inputs.fields("'hieght_m': 3,\n'speed': 'fast',\n'share': 2,\n'share': 1", findings)
            .require("height_m", "id");
    fields.number("share", Range.FRACTION);
    fields.number("speed", Range.PERCENT);
    fields.finish();
    assertThat(
            catchThrowableOfType(InputException.class, findings::requireNoFaults)
                .getMessage()
                .lines())
        .containsExactly(
            "test, line 1: Unknown key \"hieght_m\". Did you mean \"height_m\"?",
            "test, line 1: \"id\" is missing. Add it, with its value.",
            "test, line 2: speed is \"fast\", which is not a number. Write the number alone, with no unit.",
            "test, line 3: share is 2, which is out of range. Give a value from 0 to 1.",
            "test, line 4: \"share\" is given twice. Keep one.");
  }

  @Test
  void defaultsCountAmongTheSettingsInForce() {
    Fields fields = Inputs.fields("'a': 1", findings);
    fields.number("a", Range.PERCENT, 5);
    fields.flag("b", true);
    assertThat(fields.inForce())
        .isEqualTo(
            new Setting.Group(Map.of("a", new Setting.Quantity(1), "b", new Setting.Flag(true))));
  }
}
