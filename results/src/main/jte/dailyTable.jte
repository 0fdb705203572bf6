@import org.portdust.forecast.report.Page
@param Page page
!{var w = page.words(); var limits = page.limits(); var lights = page.lights();}
<section>
  <h2>${w.t("report.daily-values")}</h2>
  @if(page.scenario().receptors().size() > page.receptors().size())
    <p class="hint">${w.t("report.only-worst", page.receptors().size(), page.scenario().receptors().size())}</p>
  @endif
  <div class="cards">
    @for(int p = 0; p < limits.size(); p++)
      <div class="scroll">
        <table>
          <caption>${w.t(limits.get(p).isOnDeposit() ? "report.deposit-in" : "report.mean-in", limits.get(p).pollutant().label(), limits.get(p).unitSymbol())}</caption>
          <thead><tr><th>${w.t("report.receptor")}</th>@for(var day : page.verdict().days())<th class="n">${w.day(day.date())}</th>@endfor</tr></thead>
          <tbody>
            @for(var view : page.receptors())
              <tr>
                <th>${w.receptor(view.worst().receptor())}</th>
                @for(var reading : view.days().get(p))
                  <td class="n ${lights.status(reading).id()}">${w.total(reading)} <i class="sign" role="img" aria-label="${w.t(lights.label(reading))}" title="${w.t(lights.label(reading))}"></i></td>
                @endfor
              </tr>
            @endfor
          </tbody>
        </table>
      </div>
    @endfor
  </div>
</section>
