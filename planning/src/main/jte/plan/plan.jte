@import org.portdust.emiport.rules.Loss
@import org.portdust.forecast.plan.PlanReport
@import org.portdust.forecast.report.Assets
@import org.portdust.forecast.report.Parts
@param PlanReport report
!{var page = report.page(); var outcome = report.outcome(); var w = page.words(); var plan = page.plan(); var schedule = plan.schedule(); var sources = page.scenario().sources();}
$unsafe{Assets.style("/org/portdust/forecast/plan/plan.css")}
<section id="plan">
  <div class="banner ${outcome.status().id()}">
    <i class="sign" aria-hidden="true"></i>
    <div>
      <h2>${w.t(outcome.headline())}</h2>
      @for(var line : outcome.account())<p>${w.t(line)}</p>@endfor
    </div>
  </div>
</section>
<section>
  <h2>${w.t("orders.title")}</h2>
  <p class="hint">${report.issue()} <a href="orders.html">${w.t("orders.print")}</a></p>
  @template.plan.list(report = report)
</section>
<section>
  <h2>${w.t("plan.schedule")}</h2>
  <p class="hint keys">
    <span><i class="swatch full"></i>${w.t("plan.key-full")}</span>
    <span><i class="swatch stop"></i>✕ ${w.t("plan.key-stop")}</span>
    @if(outcome.levels().isEmpty())
      <span><i class="swatch slow"></i>${w.t("plan.key-slow")}</span>
    @else
      <span><i class="swatch controlled"></i>≈ ${w.t("plan.key-control")}</span>
      <span><i class="swatch made-up"></i>+ ${w.t("plan.key-make-up")}</span>
    @endif
    @if(schedule.isGone(0))<span><i class="swatch full gone"></i>${w.t("plan.key-gone")}</span>@endif
  </p>
@for(var day : page.hoursByDay().entrySet())
    <div class="scroll" tabindex="0">
      <table class="quay">
        <thead><tr><th>${w.day(day.getKey())}</th>@for(int hour : day.getValue())<th>${page.clock(hour)}</th>@endfor</tr></thead>
        <tbody>
          <tr class="wind">
            <th>${w.t("report.wind")} <small>m/s</small></th>
            @for(int hour : day.getValue())
              !{var wind = page.wind(hour);}
              <td>@if(wind.isPresent())@if(!wind.get().isCalm())<i aria-hidden="true" style="transform:rotate(${Math.round(wind.get().fromDeg())}deg)">↓</i>@endif${Math.round(wind.get().speedMs())}@endif</td>
            @endfor
          </tr>
          @for(int source : page.working(day.getValue()))
            <tr>
              <th>${sources.get(source).id()}</th>
              @for(int hour : day.getValue())
                !{double fraction = schedule.fraction(source, hour); String gone = schedule.isGone(hour) ? " gone" : "";}
                @if(Double.isNaN(fraction))<td></td>
                @elseif(schedule.makesUp(source, hour))<td class="made-up${gone}">+${schedule.isControlled(source, hour) ? "≈" : ""}</td>
                @elseif(fraction == 1 && schedule.isControlled(source, hour))<td class="controlled${gone}">≈</td>
                @elseif(fraction == 1)<td class="full${gone}" aria-label="100"></td>
                @elseif(page.percent(fraction) == 0)<td class="stop${gone}">✕</td>
                @else<td class="slow${gone}">${page.percent(fraction)}</td>@endif
@endfor
            </tr>
          @endfor
        </tbody>
      </table>
    </div>
  @endfor
  ${Parts.losses(w, plan.losses())}
</section>
!{var chart = report.chart();}
@if(chart.isPresent())
  <section id="confidence">
    <h2>${w.t("plan.confidence-title")}</h2>
    <div class="cards">
      ${Parts.plot(chart.get(), w.t("plan.confidence-caption"))}
      <div class="scroll">
        <table>
          <thead><tr><th class="n">${w.t("plan.axis-confidence")}</th><th class="n">${w.t("plan.held")}</th><th class="n">${w.t("rules.hours-stopped")}</th><th class="n">${w.t("rules.tonnes-deferred")}</th></tr></thead>
          <tbody>
            @for(var level : outcome.levels())
              <tr><td class="n">${w.number(level.confidencePct())}</td><td class="n">${(long) level.chancePct()}</td><td class="n">${w.number(Loss.hoursOf(level.losses(), Loss::stoppedHours))}</td><td class="n">${Math.round(Loss.tonnesOf(level.losses(), Loss::stoppedHours))}</td></tr>
            @endfor
          </tbody>
        </table>
      </div>
    </div>
  </section>
@endif
<section><h2>${w.t("plan.result")}</h2></section>
