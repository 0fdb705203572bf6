@import org.portdust.forecast.limits.Lights
@import org.portdust.forecast.outlook.Outlook
@import org.portdust.forecast.report.MeasuredPlot
@import org.portdust.forecast.report.Page
@param Page page
@param Outlook outlook
!{var w = page.words(); var lights = page.lights(); int p = page.scenario().pollutants().indexOf(outlook.pollutant()); var limit = page.limits().get(p);}
<section id="outlook">
  <h2>${w.t("learn.outlook")}</h2>
  <p class="hint">${w.t("learn.issued", w.time(outlook.issuedS()), Math.round(100 * outlook.alertChance()))}</p>
  @if(!page.verdict().isLong())
    <div class="scroll">
      <table>
        <thead>
          <tr>
            <th>${w.t("report.receptor")}</th><th>${w.t("report.day")}</th>
            <th class="n">${w.t("learn.forecast")} <small>µg/m³</small></th>
            <th class="n">${w.t("learn.interval")}</th>
            <th class="n">${w.t("learn.chance")}</th>
            <th class="n">${w.t("learn.measured-so-far")}</th>
            <th class="n">${w.t("learn.port")}</th>
            <th class="n">${w.t("observed.background")}</th>
          </tr>
        </thead>
        <tbody>
          @for(var view : page.receptors())
            @for(var reading : view.days().get(p))
              @if(lights.forecast(reading).isPresent())
                !{var day = lights.forecast(reading).get(); var odds = lights.odds(reading).get();}
                <tr>
                  <th>${w.receptor(reading.receptor())}</th><td>${w.day(reading.date())}</td>
                  <td class="n">${w.total(reading)}</td>
                  <td class="n">${day.isSettled() ? "–" : w.number(odds.p10()) + " – " + w.number(odds.p90())}</td>
                  <td class="n ${lights.status(reading).id()}">${day.isSettled() || Double.isNaN(odds.chance()) ? w.t(lights.label(reading)) : w.t(Lights.chance(odds.chance()))} <i class="sign" aria-hidden="true"></i></td>
                  <td class="n">${w.number(day.measuredMean())}</td>
                  <td class="n">${w.number(reading.value())}</td>
                  <td class="n">${w.number(reading.limit().background())}</td>
                </tr>
              @endif
            @endfor
          @endfor
        </tbody>
      </table>
    </div>
  @endif
  <h3>${w.t("learn.title")}</h3>
  <ul>
    @for(var line : outlook.lessons())
      <li>${w.t(line)}</li>
    @endfor
  </ul>
  <div class="cards">
    @for(var monitor : MeasuredPlot.drawnOf(outlook))
      <div>
        @template.plot(plot = MeasuredPlot.of(monitor.lastMonth(), limit, w), caption = monitor.receptor())
        @if(limit.daily().isPresent())
          <p class="hint">${w.t(MeasuredPlot.yearSoFar(monitor, limit))}</p>
        @endif
      </div>
    @endfor
  </div>
  @if(!MeasuredPlot.drawnOf(outlook).isEmpty())
    <p class="hint">${w.t("learn.replayed")}</p>
  @endif
</section>
