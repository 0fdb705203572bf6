@import org.portdust.forecast.report.Page
@param Page page
!{var w = page.words(); var scenario = page.scenario();}
<!DOCTYPE html>
<html lang="${w.language().code()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${w.t("report.title")}: ${scenario.name()}</title>
$unsafe{page.styles()}
</head>
<body>
<header>
  <h1>${scenario.name()}</h1>
  <p>${w.t("report.subtitle", w.time(scenario.period().startS()), w.time(scenario.period().endS()), scenario.zone().getId(), scenario.limits().name())}</p>
</header>
<main>
@template.verdict(page = page)
@template.map(page = page)
@if(page.verdict().isLong())
@template.longTerm(page = page)
@else
@template.dailyTable(page = page)
@endif
@template.receptors(page = page)
@template.emissions(page = page)
@template.wind(page = page)
@template.notes(page = page)
</main>
<footer>portdust ${page.version()}</footer>
$unsafe{page.scripts()}
</body>
</html>
