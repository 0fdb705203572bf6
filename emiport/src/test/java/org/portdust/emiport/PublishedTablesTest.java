package org.portdust.emiport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portdust.core.input.Findings;
import org.portdust.core.input.TextFile;
import org.portdust.core.text.Digits;
import org.portdust.emiport.catalog.Catalog;
import org.portdust.emiport.catalog.Size;
import org.portdust.emiport.inventory.ActivityTable;
import org.portdust.emiport.method.EmissionModel;
import org.portdust.emiport.method.Estimate;
import org.portdust.testing.Inputs;

/** The packed factors and controls against the guides' tables, in the tables' own units. */
class PublishedTablesTest {
  private static final Catalog CATALOG = Catalog.packed();

  /** TSP, PM10 and PM2.5 in g/t; an empty cell is a size that the table lacks. */
  @ParameterizedTest
  @CsvSource({
    // Basque guide, Table 5, and the quarry sheet.
    "primary-crushing, 2.7, 1.2,",
    "secondary-crushing, 2.7, 1.2,",
    "tertiary-crushing, 2.7, 1.2,",
    "tertiary-crushing-wet, 0.6, 0.27, 0.05",
    "fines-crushing, 19.5, 7.5,",
    "fines-crushing-wet, 1.5, 0.6, 0.035",
    "screening, 12.5, 4.3,",
    "screening-wet, 1.1, 0.37, 0.025",
    "fines-screening, 150, 36,",
    "fines-screening-wet, 1.8, 1.1,",
    "conveyor, 1.5, 0.55,",
    "conveyor-wet, 0.07, 0.023, 0.0065",
    "wet-drilling, , 0.04,",
    "fragmented-stone-unloading, 1.5, 0.008,",
    "crushed-stone-unloading, 1.5, 0.05,",
    "stone-loading, 1.5, 0.55,",
    "fines-grinding-filter, 20.2, 16.9, 6",
    "fines-screening-filter, 11.2, 5.2, 2",
    "fines-drying-filter, 13.4, 7.3, 4.2",
    "fines-storage-filter, 5.5, 0.8, 0.3",
    // Tables 6 to 13.
    "lime-raw-storage, 160, ,",
    "lime-coal-crushing, 10000, ,",
    "lime-open-piles, 1000, ,",
    "lime-half-covered-piles, 500, ,",
    "lime-silos, 200, ,",
    "lime-raw-transport, 1200, ,",
    "container-glass, , 86,",
    "flat-glass, , 140,",
    "steel-charge-handling, , 180,",
    "steel-sand-handling, , 270,",
    "iron-charge-handling, , 180,",
    "iron-sand-handling, 1800, ,",
    "coal-yard-handling, , 3,",
    "mineral-handling, , 4,",
    "metal-handling, , 2,",
    "mineral-products, 10, 5, 0.5",
    "metal-products, 1000, ,",
    // Monfort et al., Table II.
    "clay-handling, 25, 12,",
    "fines-handling, 1400, 80,",
    "ceramic-crushing, 320, 50,"
  })
  void factorsByTheTonne(String process, Double tsp, Double pm10, Double pm25) {
    Estimate estimate = estimate("tonnes", process + ",1000");
    assertThat(
            Stream.of(Size.TSP, Size.PM10, Size.PM2_5)
                .map(
                    size ->
                        estimate.factor().has(size)
                            ? Digits.rounded(estimate.emittedKg(size), 9)
                            : null))
        .containsExactly(tsp, pm10, pm25);
  }

  /** Tonnes of PM10 from a hectare in a year. */
  @ParameterizedTest
  @CsvSource({
    "coal-storage, 4.1",
    "mineral-storage, 8.2",
    "mineral-storage-covered, 0.82",
    "metal-storage, 4.1",
    "metal-storage-covered, 0.41",
    "clay-storage, 1.752"
  })
  void factorsByArea(String process, double tonnes) {
    assertThat(estimate("area_m2", process + ",10000").emittedKg(Size.PM10))
        .isCloseTo(1000 * tonnes, within(1e-6));
  }

  /** Basque guide, Tables 15, 17, 20 and 21, and Monfort et al., Table IV. */
  @ParameterizedTest
  @CsvSource({
    "water-spray, 62.5",
    "pile-cover, 90",
    "fogging, 90",
    "sealant, 90",
    "wheel-wash, 70",
    "windbreak, 70",
    "eco-hopper, 85",
    "paving, 90",
    "paving+sweeping, 97",
    "paving+sweeping+watering, 99.4",
    "grab-mist, 30",
    "cascade-chute, 100",
    "vacuum-pipe, 100",
    "closed-conveyor, 100",
    "pile-watering, 70",
    "flex-flap, 75",
    "unpaved-watering, 75",
    "sweeping+watering, 94",
    "pile-sprinklers, 50",
    "enclosure, 70",
    "partial-enclosure-filter, 83",
    "full-enclosure-filter, 99",
    "perimeter-fence, 30"
  })
  void controls(String controls, double efficiencyPct) {
    assertThat(estimate("tonnes,controls", "screening,1," + controls).passing())
        .isCloseTo(1 - efficiencyPct / 100, within(1e-9));
  }

  private static Estimate estimate(String headings, String cells) {
    return new ActivityTable(CATALOG, EmissionModel.CORRECTED, Optional.empty(), Optional.empty())
        .read(
            new TextFile(Inputs.HERE, "period,process," + headings + "\n2025," + cells),
            new Findings())
        .lines()
        .get(0)
        .estimate();
  }
}
