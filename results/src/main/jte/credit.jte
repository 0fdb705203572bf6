@import org.portdust.core.input.Findings
@import org.portdust.core.text.Message
@import org.portdust.forecast.report.Wording
@param Wording w
@param Findings findings
@if(findings.assumptions().contains(Message.of("credit.open-meteo")))
<p class="hint" id="credit"><a href="https://open-meteo.com/" rel="noreferrer">${w.t("credit.source")}</a> · <a href="https://creativecommons.org/licenses/by/4.0/" rel="noreferrer">${w.t("credit.licence")}</a> · ${w.t("credit.processed")}@if(findings.assumptions().contains(Message.of("credit.cams"))) ${w.t("credit.cams")}@endif</p>
@endif
