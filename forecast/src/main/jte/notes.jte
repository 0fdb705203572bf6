@import org.portdust.forecast.report.Page
@param Page page
!{var w = page.words(); var scenario = page.scenario(); var findings = scenario.findings(); var dispersion = scenario.dispersion();}
<section id="notes">
  @if(!findings.warnings().isEmpty())
    <h2>${w.t("report.warnings")}</h2>
    <ul class="warnings">
      @for(var warning : findings.warnings())
        <li>${w.t(warning)}</li>
      @endfor
    </ul>
  @endif
  <h2>${w.t("report.assumptions")}</h2>
  <ul>
    <li>${w.t("report.model", dispersion.scheme().id(), dispersion.stepS(), scenario.site().projection().code(), scenario.site().roughnessM())}</li>
    <li>${w.t(dispersion.deposition().enabled() ? "report.deposition-untested" : "report.deposition-off")}</li>
    <li>${w.t("report.model-limits")}</li>
    @for(var assumption : findings.assumptions())
      <li>${w.t(assumption)}</li>
    @endfor
  </ul>
</section>
