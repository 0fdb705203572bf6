@import org.portdust.forecast.evaluation.Evaluation
@import org.portdust.forecast.report.Parts
@param Evaluation page
!{var w = page.words(); var scenario = page.scenario(); var period = scenario.period(); var scores = page.scores(); var all = scores.get(0);}
${Parts.page(w, w.t("evaluate.title"), scenario.name(), w.t("evaluate.subtitle", page.observations().pollutant().label(), w.time(period.startS()), w.time(period.endS()), scenario.zone().getId()), @`
  @template.research.gist(w = w, lines = page.lines(), findings = scenario.findings())
  <section>
    <h2>${w.t("evaluate.by-monitor")}</h2>
    <div class="scroll">
      <table>
        <thead>
          <tr>
            <th>${w.t("report.receptor")}</th>
            <th class="n">${w.t("evaluate.pairs")}</th>
            <th class="n">${w.t("observed.label")} <small>µg/m³</small></th>
            <th class="n">${w.t("evaluate.modelled")} <small>µg/m³</small></th>
            <th class="n">FAC2</th><th class="n">FB</th><th class="n">NMSE</th><th class="n">MG</th><th class="n">VG</th><th class="n">r</th>
            <th class="n">RMSE</th><th class="n">RMSE <small>${w.t("hindcast.method.persistence")}</small></th><th class="n">RMSE <small>${w.t("hindcast.method.constant")}</small></th>
            @if(all.alarms().isPresent())
              <th class="n">${w.t("evaluate.hits")}</th><th class="n">${w.t("evaluate.misses")}</th><th class="n">${w.t("evaluate.false-alarms")}</th>
            @endif
          </tr>
        </thead>
        <tbody>
          @for(var row : scores)
            !{var a = row.agreement(); var errors = page.errors(row.receptor());}
            <tr>
              <th>@if(row.receptor().isEmpty())<strong>${w.t("observed.all")}</strong>@else${row.receptor()}@endif</th>
              <td class="n">${a.count()}</td>
              @for(double score : new double[] {a.meanObserved(), a.meanModelled(), a.fac2(), a.fb(), a.nmse(), a.mg(), a.vg(), a.r(), errors.model(), errors.persistence(), errors.constant()})
                <td class="n">${w.number(score)}</td>
              @endfor
              @if(row.alarms().isPresent())
                !{var alarms = row.alarms().get();}
                <td class="n">${alarms.hits()}</td><td class="n">${alarms.misses()}</td><td class="n">${alarms.falseAlarms()}</td>
              @elseif(all.alarms().isPresent())
                <td colspan="3"></td>
              @endif
            </tr>
          @endfor
        </tbody>
      </table>
    </div>
    <p class="hint">${w.t("evaluate.hint", all.agreement().positive(), all.agreement().count())} ${w.t("evaluate.rmse-hint")}</p>
  </section>
  @template.research.pairs(plots = page.plots(), period = period, title = w.t("evaluate.plots"))
  ${Parts.notes(w, scenario)}
`)}
