@import org.portdust.forecast.report.Report
@param Report.Whole whole
!{var page = whole.page(); var w = page.words(); var scenario = page.scenario();}
@template.frame(w = w, title = w.t("report.title"), name = scenario.name(), subtitle = w.subtitle(scenario), styles = page.styles(), scripts = page.scripts(), content = @`
@if(page.passage().isPresent())
  @template.map(page = page)
  @template.passage(page = page, passage = page.passage().get())
@endif
$unsafe{page.inset().before()}
@template.verdict(page = page)
$unsafe{page.inset().after()}
@if(scenario.limits().outlook().isPresent())
  @template.outlook(page = page, outlook = scenario.limits().outlook().get())
@endif
@if(!scenario.operations().rules().isEmpty())
@template.rules(w = w, operations = scenario.operations())
@endif
@if(page.passage().isPresent())
  @template.emissions(page = page)
@else
  @if(whole.isMapped())
  @template.map(page = page)
  @else
  <p class="hint" id="no-map">${w.t("report.no-map")}</p>
  @endif
  @if(page.verdict().isLong())
  @template.longTerm(page = page)
  @else
  @template.dailyTable(page = page)
  @endif
  @template.receptors(page = page)
  @template.emissions(page = page)
  @template.wind(page = page)
@endif
@template.notes(w = w, scenario = scenario)
@template.credit(w = w, findings = scenario.findings())
`)
