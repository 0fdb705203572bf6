@import org.portdust.forecast.hindcast.Hindcast
@import org.portdust.forecast.hindcast.Skill
@import org.portdust.forecast.report.Parts
@param Hindcast page
!{var w = page.words(); var scenario = page.scenario(); var period = scenario.period();}
${Parts.page(w, w.t("hindcast.title"), scenario.name(), w.t("hindcast.subtitle", page.replayed().pollutant().label(), w.time(period.startS()), w.time(period.endS()), scenario.zone().getId()), @`
  @template.research.gist(w = w, lines = page.lines(), findings = scenario.findings())
  <section id="methods">
    <h2>${w.t("hindcast.methods")}</h2>
    <div class="scroll">
      <table>
        <thead>
          <tr>
            <th>${w.t("hindcast.lead")}</th><th>${w.t("hindcast.method")}</th>
            @template.research.skillHeadings(w = w)
          </tr>
        </thead>
        <tbody class="unbroken">
          @for(var skill : page.overall())
            <tr>
              <th>${w.t(Hindcast.lead(skill))}</th>
              <td>@if(skill.method() == Skill.Method.PORTDUST)<strong>${w.t(skill.method().label())}</strong>@else${w.t(skill.method().label())}@endif</td>
              @template.research.skill(w = w, skill = skill)
            </tr>
          @endfor
        </tbody>
      </table>
    </div>
    <p class="hint">${w.t("hindcast.hint")} ${w.t("hindcast.ridge-hint")}</p>
  </section>
  <section id="by-monitor">
    <h2>${w.t("hindcast.by-monitor")}</h2>
    <div class="scroll">
      <table>
        <thead>
          <tr>
            <th>${w.t("report.receptor")}</th><th>${w.t("hindcast.lead")}</th>
            @template.research.skillHeadings(w = w)
            <th class="n">RMSE <small>${w.t(Skill.Method.PERSISTENCE.label())}</small></th>
            <th class="n">RMSE <small>${w.t(Skill.Method.CONSTANT.label())}</small></th>
          </tr>
        </thead>
        <tbody class="unbroken">
          @for(var skill : page.byMonitor())
            <tr>
              <th>${skill.receptor()}</th><td>${w.t(Hindcast.lead(skill))}</td>
              @template.research.skill(w = w, skill = skill)
              <td class="n">${w.number(page.rmse(Skill.Method.PERSISTENCE, skill))}</td>
              <td class="n">${w.number(page.rmse(Skill.Method.CONSTANT, skill))}</td>
            </tr>
          @endfor
        </tbody>
      </table>
    </div>
  </section>
  <section id="measured">
    <h2>${w.t("hindcast.plots")}</h2>
    <div class="cards small-dots">
      @for(String receptor : page.monitorsDrawn())
        ${Parts.plot(page.plot(receptor), receptor)}
      @endfor
    </div>
  </section>
  <section id="lessons">
    <h2>${w.t("learn.title")}</h2>
    <ul>
      @for(var line : page.replayed().lessons())
        <li>${w.t(line)}</li>
      @endfor
    </ul>
  </section>
  ${Parts.notes(w, scenario)}
`)}
