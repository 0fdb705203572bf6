@import org.portdust.forecast.plan.PlanReport
@import org.portdust.forecast.report.Parts
@param PlanReport report
!{var w = report.page().words(); var name = report.page().scenario().name();}
${Parts.page(w, w.t("orders.title"), name, report.issue(), @`
  <section class="sheet">
    <h2>${w.t("orders.title")}</h2>
    <p class="action ${report.outcome().status().id()}">${w.t(report.outcome().headline())}</p>
    @template.plan.list(report = report)
  </section>
`, "/org/portdust/forecast/plan/plan.css")}
