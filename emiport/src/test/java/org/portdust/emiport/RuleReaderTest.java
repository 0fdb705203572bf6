package org.portdust.emiport;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.portdust.core.input.Findings;
import org.portdust.emiport.catalog.Catalog;
import org.portdust.emiport.rules.RuleReader;
import org.portdust.testing.Inputs;

class RuleReaderTest {
  @Test
  void aControlOfAnotherOperationIsNamedWithItsSource() {
    Source source = new Port("'operation': 'handling', 'tonnes_per_day': 1").source();
    Findings findings = new Findings();
    new RuleReader(List.of(source), List.of("it"), Catalog.packed(), 0)
        .read(
            Inputs.fields(
                "'rules': [{'suspend_at_ms': 5, 'sources': 'it', 'controls': 'paving'}]",
                findings));
    assertThat(Inputs.notes(findings))
        .contains("it: the efficiency of paving was not published for handling.");
  }
}
