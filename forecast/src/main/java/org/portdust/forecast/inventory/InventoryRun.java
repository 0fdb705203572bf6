package org.portdust.forecast.inventory;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.portdust.core.input.Findings;
import org.portdust.core.input.TextFile;
import org.portdust.core.text.Language;
import org.portdust.core.text.Message;
import org.portdust.core.time.DateOrder;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.Node;
import org.portdust.emiport.activity.Days;
import org.portdust.emiport.catalog.Catalog;
import org.portdust.emiport.catalog.Sector;
import org.portdust.emiport.inventory.ActivityTable;
import org.portdust.emiport.inventory.Capca;
import org.portdust.emiport.inventory.Inventory;
import org.portdust.emiport.inventory.Line;
import org.portdust.emiport.legacy.Keys;
import org.portdust.emiport.method.EmissionModel;
import org.portdust.forecast.export.ResultFolder;
import org.portdust.forecast.report.Assets;
import org.portdust.forecast.report.Wording;
import org.portdust.forecast.scenario.Draft;
import org.portdust.meteo.format.PlainTable;

/** An activity table, checked and worked out. */
public final class InventoryRun {
  private static final String USUAL_SECTOR = "other";

  private final Path table;
  private final Findings findings;
  private final Inventory inventory;
  private final List<Capca> capca;

  /**
   * @param flags {@code scenario} (a file with rows of the user's own), {@code emission_model},
   *     {@code sector}, {@code capacity_t_day}, {@code time_zone} and {@code date_order}
   */
  public InventoryRun(Path table, Fields flags, Optional<PlainTable> weather) {
    this.table = table;
    this.findings = flags.findings();
    Node own =
        flags
            .file("scenario", Path.of(""), file -> Draft.parse(TextFile.read(file, findings)))
            .orElse(Keys.at(flags.location()));
    Fields scenario = new Fields("scenario", own, findings);
    Catalog catalog = new Catalog(scenario);
    List<EmissionModel> models = List.of(EmissionModel.values());
    EmissionModel model =
        flags.choice(
            "emission_model",
            models,
            EmissionModel::id,
            scenario.choice("emission_model", models, EmissionModel::id, EmissionModel.CORRECTED));
    Optional<Sector> sector = flags.parsed("sector", catalog::sector);
    OptionalDouble capacity = flags.number("capacity_t_day", Sector.CAPACITIES_T_DAY);
    ZoneId zone = flags.parsed("time_zone", Times::zone).orElse(ZoneId.of("UTC"));
    Optional<DateOrder> order =
        flags.choice("date_order", List.of(DateOrder.values()), DateOrder::id);
    findings.requireNoFaults();
    if (model == EmissionModel.AS_PUBLISHED) {
      findings.warn(Message.of("inventory.as-published"));
    }

    this.inventory =
        new ActivityTable(
                catalog, model, weather.map(records -> new WeatherDays(records, zone)), order)
            .read(table, findings);
    weather.ifPresent(records -> review(records, zone));
    Sector usual = catalog.sector(USUAL_SECTOR, flags.location());
    this.capca =
        Capca.of(inventory.lines(), line -> sector.or(line::sector).orElse(usual), capacity);
    if (inventory.lines().stream()
        .map(Line::period)
        .anyMatch(days -> !YearMonth.from(days.first()).equals(YearMonth.from(days.last())))) {
      findings.assume(Message.of("inventory.shared-by-days"));
    }
  }

  /** Writes inventory.csv, inventory.xlsx and the report, all or none. */
  public void write(Path folder, Language language) throws IOException {
    try (ResultFolder results = new ResultFolder(folder, "inventory")) {
      InventoryCsv.write(inventory, results);
      InventoryBook.write(inventory, capca, results);
      Assets.writeReport("inventory/page.jte", page(language), results);
      results.commit(findings.files());
    }
  }

  /** Each fraction's total, and the group. */
  public List<Message> summary(Language language) {
    return page(language).summary();
  }

  private InventoryPage page(Language language) {
    return new InventoryPage(
        String.valueOf(table.getFileName()),
        inventory,
        capca,
        findings,
        new Wording(language, ZoneOffset.UTC));
  }

  private void review(PlainTable weather, ZoneId zone) {
    Days span = inventory.span();
    findings.assume(Message.of("inventory.weather", zone.getId()));
    weather
        .series()
        .doubts(
            new Interval(
                Interval.day(span.first(), zone).startS(), Interval.day(span.last(), zone).endS()),
            zone)
        .forEach(findings::warn);
  }
}
