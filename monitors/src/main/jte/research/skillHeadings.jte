@import org.portdust.forecast.report.Wording
@param Wording w
<th class="n">${w.t("hindcast.days")}</th>
<th class="n">RMSE <small>µg/m³</small></th>
<th class="n">${w.t("hindcast.bias")} <small>µg/m³</small></th>
<th class="n">r</th>
<th class="n">${w.t("hindcast.within")}</th>
<th class="n">${w.t("hindcast.brier")}</th>
<th class="n">${w.t("evaluate.hits")}</th>
<th class="n">${w.t("evaluate.misses")}</th>
<th class="n">${w.t("evaluate.false-alarms")}</th>
