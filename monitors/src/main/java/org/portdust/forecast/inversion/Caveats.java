package org.portdust.forecast.inversion;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.portdust.core.input.Findings;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;
import org.portdust.emiport.Source;
import org.portdust.portpuff.inverse.Background;
import org.portdust.portpuff.inverse.Inversion;
import org.portdust.portpuff.inverse.Mass;

/** The warnings and assumptions that go with an inversion. */
final class Caveats {

  /** An interval whose ends are this many times apart says little. */
  private static final double LOOSE = 10;

  private Caveats() {}

  static boolean isLoose(Mass mass) {
    return mass.highGrams() > LOOSE * mass.lowGrams();
  }

  static void note(Estimates estimates, Findings findings) {
    Inversion inversion = estimates.inversion();
    findings.assume(Message.of("invert.method", inversion.campaign().windowS()));
    findings.assume(Message.of("invert.interval"));
    if (inversion.turnDeg() != 0) {
      findings.warn(
          Message.of(
              inversion.turnDeg() > 0 ? "invert.turned-clockwise" : "invert.turned-anticlockwise",
              abs(inversion.turnDeg())));
    }
    if (inversion.isPoorFit()) {
      findings.warn(Message.of("invert.poor-fit"));
    }
    if (inversion.isUnderdetermined()) {
      findings.warn(Message.of("invert.underdetermined"));
    }
    List<String> loose = new ArrayList<>();
    for (int source = 0; source < inversion.campaign().sources().size(); source++) {
      Optional<Mass> found = inversion.total(source).filter(mass -> mass.grams() > 0);
      if (found.isPresent() && isLoose(found.get())) {
        loose.add(estimates.sourceId(source));
      }
    }
    if (!loose.isEmpty()) {
      findings.warn(Message.of("invert.loose", Names.some(loose)));
    }
    List<Background> backgrounds = inversion.backgrounds();
    for (int m = 0; m < backgrounds.size(); m++) {
      if (backgrounds.get(m).basis() == Background.Basis.LOW_QUANTILE) {
        findings.warn(Message.of("invert.background-quantile", estimates.monitorId(m)));
      } else if (backgrounds.get(m).basis() == Background.Basis.GIVEN) {
        findings.assume(Message.of("invert.background-given", estimates.monitorId(m)));
      }
    }
    for (Source source : estimates.scenario().operations().sources()) {
      if (source.rateFactor() != 1
          && estimates.factors().stream()
              .anyMatch(
                  factor ->
                      factor.source().id().equals(source.id()) && !factor.source().isScaled())) {
        findings.warn(Message.of("invert.remove-factor", source.id()));
      }
    }
    for (Factor factor : estimates.factors()) {
      if (factor.source().passing() < 1 && !factor.source().isScaled()) {
        findings.assume(
            Message.of("invert.uncontrolled", factor.source().id(), factor.source().passing()));
      }
    }
  }
}
