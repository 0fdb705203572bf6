package org.portdust.forecast.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import org.portdust.core.input.Findings;
import org.portdust.core.input.TextFile;
import org.portdust.core.text.Language;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.core.tree.Setting;
import org.portdust.emiport.rules.Loss;
import org.portdust.forecast.limits.Day;
import org.portdust.forecast.limits.Lights;
import org.portdust.forecast.limits.Reading;
import org.portdust.forecast.outlook.DayForecast;
import org.portdust.forecast.outlook.Outlook;
import org.portdust.forecast.run.Outcome;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.forecast.scenario.WholeDays;
import org.portdust.portpuff.MassBudget;

/** summary.json: the verdict, the mass budget, and all that is needed to run the same again. */
public final class Summary {
  private static final int FORMAT_VERSION = 1;

  private final Json json;
  private final Scenario scenario;
  private final Lights lights;

  private Summary(Json json, Scenario scenario, Lights lights) {
    this.lights = lights;
    this.json = json;
    this.scenario = scenario;
  }

  /** The version of portdust. */
  public static String version() {
    return TextFile.resource("/org/portdust/forecast/export/version.txt").text().strip();
  }

  public static void write(Scenario scenario, Outcome outcome, ResultFolder folder)
      throws IOException {
    try (Json json = new Json(folder.writer("summary.json"), true)) {
      json.object(
          () ->
              new Summary(json, scenario, new Lights(outcome.verdict(), scenario.limits()))
                  .write(outcome));
    }
  }

  private void write(Outcome outcome) throws IOException {
    Findings findings = scenario.findings();
    json.number("format_version", FORMAT_VERSION);
    json.text("version", version());
    json.text("name", scenario.name());
    Interval asked = WholeDays.asked(scenario);
    json.text("start", Times.iso(asked.startS(), scenario.zone()));
    json.text("end", Times.iso(asked.endS(), scenario.zone()));
    for (Outlook outlook : scenario.limits().outlook().stream().toList()) {
      json.text("issued", Times.iso(outlook.issuedS(), scenario.zone()));
      json.array("learned", outlook.lessons(), lesson -> json.text(lesson.in(Language.EN)));
    }
    json.text("status", lights.status().id());
    json.array("days", outcome.verdict().days(), day -> json.object(() -> day(day)));
    json.array("exceedances", lights.exceedances(), reading -> json.object(() -> reading(reading)));
    json.object(
        "mass_budget",
        () -> {
          for (Outcome.PollutantTotals totals : outcome.totals()) {
            json.object(totals.pollutant().id(), () -> budget(totals.budget()));
          }
        });
    json.array(
        "stoppages",
        scenario.operations().ruling().losses(),
        loss -> json.object(() -> loss(loss)));
    json.array("warnings", findings.warnings(), warning -> json.text(warning.in(Language.EN)));
    json.array(
        "assumptions", findings.assumptions(), assumption -> json.text(assumption.in(Language.EN)));
    json.key("settings");
    setting(scenario.settings());
    json.array(
        "inputs",
        findings.files(),
        file ->
            json.object(
                () -> {
                  json.text("file", file.toString());
                  json.text("sha256", sha256(file));
                }));
  }

  private void day(Day day) throws IOException {
    json.text("date", day.date().toString());
    json.text("status", lights.status(day).id());
    json.number("coverage", day.coverage());
    json.object("worst", () -> reading(lights.worst(day)));
  }

  private void reading(Reading reading) throws IOException {
    json.text("date", reading.date().toString());
    json.text("receptor", reading.receptor());
    json.number("x", reading.place().x());
    json.number("y", reading.place().y());
    json.text("pollutant", reading.pollutant().id());
    json.number("value", reading.value());
    json.number("background", reading.limit().background());
    json.number("total", reading.total());
    json.number("limit", reading.limit().daily().orElse(Double.NaN));
    json.text("unit", reading.limit().unit());
    if (lights.desertDustUgM3(reading) > 0) {
      json.number("desert_dust", lights.desertDustUgM3(reading));
    }
    for (DayForecast.Odds odds : lights.odds(reading).stream().toList()) {
      json.number("p10", odds.p10());
      json.number("p90", odds.p90());
      json.number("exceedance_probability", odds.chance());
    }
    json.array(
        "sources",
        reading.blame(),
        blame ->
            json.object(
                () -> {
                  json.text("source", blame.source());
                  json.key("share").fixed(blame.share(), 4);
                }));
  }

  private void loss(Loss loss) throws IOException {
    json.text("source", loss.source().id());
    json.number("suspended_hours", loss.stoppedHours());
    json.number("tonnes_deferred", loss.tonnes(loss.stoppedHours()));
    json.number("made_up_hours", loss.madeUpHours());
    json.number("tonnes_undone", loss.tonnes(loss.undoneHours()));
    json.number("controlled_hours", loss.controlledHours());
    json.number("delay_hours", loss.delay().map(Loss.Delay::hours).orElse(Double.NaN));
  }

  private void budget(MassBudget budget) throws IOException {
    json.number("emitted_kg", budget.emittedKg());
    json.number("airborne_kg", budget.airborneKg());
    json.number("deposited_kg", budget.depositedKg());
    json.number("left_domain_kg", budget.leftDomainKg());
  }

  private void setting(Setting setting) throws IOException {
    if (setting instanceof Setting.Text text) {
      json.text(text.value());
    } else if (setting instanceof Setting.Quantity quantity) {
      json.number(quantity.value());
    } else if (setting instanceof Setting.Flag flag) {
      json.flag(flag.value());
    } else if (setting instanceof Setting.Items items) {
      json.array(items.values(), this::setting);
    } else if (setting instanceof Setting.Group group) {
      json.object(
          () -> {
            for (Map.Entry<String, Setting> entry : group.values().entrySet()) {
              json.key(entry.getKey());
              setting(entry.getValue());
            }
          });
    }
  }

  private static String sha256(Path file) throws IOException {
    try (DigestInputStream bytes =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      bytes.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(bytes.getMessageDigest().digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256", e);
    }
  }
}
