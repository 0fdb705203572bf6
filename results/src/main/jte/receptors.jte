@import org.portdust.forecast.report.Assets
@import org.portdust.forecast.report.Page
@param Page page
!{var w = page.words(); var limits = page.limits(); int all = page.scenario().receptors().size();}
<section id="receptors">
  <h2>${w.t("report.receptors")}</h2>
  <p class="hint">
    ${w.t("report.charts-hint")}
    @if(all > page.receptors().size())
      ${w.t("report.only-worst", page.receptors().size(), all)}
    @endif
  </p>
  @for(int r = 0; r < page.receptors().size(); r++)
    !{var view = page.receptors().get(r);}
    <article class="card">
      <h3>${w.receptor(view.worst().receptor())} @template.badge(reading = page.worst(view), lights = page.lights(), w = w)</h3>
      <div class="cards">
        @for(int p = 0; p < limits.size(); p++)
          !{var worst = view.worst(p);}
          <div>
            <h4>${w.t(limits.get(p).pollutant().label())} <small>${limits.get(p).unitSymbol()}</small></h4>
            <div class="chart" data-receptor="${r}" data-pollutant="${p}"></div>
            @if(worst.blame().isEmpty())
              <p class="hint">${w.t("verdict.no-dust")}</p>
            @else
              <p class="hint">${w.t("report.shares-on", w.day(worst.date()), w.number(worst.value()), limits.get(p).unitSymbol())}</p>
              <table class="bars">
                @for(var blame : worst.blame())
                  @if(blame.percent() > 0)
                    <tr><th>${blame.source()}</th><td class="bar"><i style="${Assets.width(blame.share(), 1)}"></i></td><td class="n">${blame.percent()} %</td></tr>
                  @endif
                @endfor
              </table>
            @endif
          </div>
        @endfor
      </div>
    </article>
  @endfor
</section>
