@import org.portdust.core.text.Names
@import org.portdust.forecast.limits.Explanation
@import org.portdust.forecast.limits.Status
@import org.portdust.forecast.report.Assets
@import org.portdust.forecast.report.Page
@import org.portdust.forecast.scenario.WorkNotRun
@param Page page
!{var w = page.words(); var verdict = page.verdict(); var lights = page.lights(); var warnings = page.scenario().findings().warnings();}
<section id="verdict">
  <div class="banner ${lights.status().id()}">
    <i class="sign" aria-hidden="true"></i>
    <div>
      <h2>${w.t(lights.headline())}</h2>
      @for(var line : WorkNotRun.told(page.scenario()))
        <p>${w.t(line)}</p>
      @endfor
      @for(var line : verdict.longTermLines())
        <p>${w.t(line)}</p>
      @endfor
      @if(!warnings.isEmpty())
        <p><a href="#notes">${w.t("report.see-warnings", warnings.size())}</a></p>
      @endif
    </div>
  </div>
  @if(verdict.isLong())
    <h3>${w.t("report.worst-days")}</h3>
  @endif
  <div class="cards">
    @for(var day : page.daysTold())
      <article class="card day ${lights.status(day).id()}">
        <h3><time datetime="${day.date().toString()}">${w.day(day.date())}</time> @template.badge(reading = lights.worst(day), lights = lights, w = w)</h3>
        @if(day.coverage() < 1)
          <p>${w.t(day.worst().isComplete() ? "report.part-of-day" : "report.coverage", (long) Math.floor(100 * day.coverage()))}</p>
        @endif
        @for(var reading : page.worstOfEach(day))
          @if(reading.coverage() > 0)
            !{var limit = reading.limit(); var why = new Explanation(lights, reading); var others = page.alsoExceeded(day, reading);}
            <div class="reading ${lights.status(reading).id()}">
              <p class="figure">
                <span>${w.t(reading.pollutant().label())}</span>
                <strong>${w.total(reading)}</strong> ${limit.unitSymbol()}
                @if(limit.daily().isPresent())
                  <small>${w.dailyLimit(limit)}</small>
                @endif
              </p>
              @if(limit.daily().isPresent())
                !{double full = Math.max(reading.total(), 1.25 * limit.daily().getAsDouble());}
                <div class="gauge" aria-hidden="true">
                  <i class="background" style="${Assets.width(limit.background(), full)}"></i><i class="port" style="${Assets.width(reading.value(), full)}"></i>
                  <i class="mark" style="${Assets.width(limit.daily().getAsDouble(), full)}"></i>
                </div>
              @endif
              @if(lights.toldOdds(reading).isPresent())
                <p class="odds">${w.t(lights.toldOdds(reading).get())}.</p>
              @endif
              <p>
                ${w.t("report.highest-at", reading.where())}
                @if(limit.background() > 0)
                  ${w.t("report.port-and-background", w.number(reading.value()), w.number(limit.background()))}
                @endif
                ${w.t(why.cause())}
                @if(reading.peakS().isPresent())
                  ${w.t("report.peak-hour", w.clock(reading.peakS().getAsLong()))}
                @endif
              </p>
              @if(lights.status(reading) == Status.EXCEEDED)
                <p class="action">${w.t(why.remedy())}</p>
              @endif
              @if(!others.isEmpty())
                <p>${w.t(limit.isNuisanceLevel() ? "report.also-nuisance" : lights.isRisk(reading) ? "report.also-at-risk" : "report.also-exceeded", Names.some(others))}</p>
              @endif
            </div>
          @endif
        @endfor
      </article>
    @endfor
  </div>
</section>
