@import org.portdust.forecast.hindcast.Skill
@import org.portdust.forecast.report.Wording
@param Wording w
@param Skill skill
<td class="n">${skill.days()}</td>
<td class="n">${w.number(skill.rmse())}</td>
<td class="n">${w.number(skill.bias())}</td>
<td class="n">${w.number(skill.r())}</td>
<td class="n">${Double.isNaN(skill.coverage()) ? "–" : Math.round(100 * skill.coverage()) + " %"}</td>
<td class="n">${w.number(skill.brierSkill())}</td>
<td class="n">${skill.hits()}</td>
<td class="n">${skill.misses()}</td>
<td class="n">${skill.falseAlarms()}</td>
