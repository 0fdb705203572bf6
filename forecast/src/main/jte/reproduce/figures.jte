@import java.util.List
@import org.portdust.forecast.reproduce.Figure
@import org.portdust.forecast.reproduce.Reproduction
@param Reproduction page
@param List<Figure> figures
!{var w = page.words();}
<div class="scroll">
  <table>
    <thead>
      <tr>
        <th></th>
        <th class="n">${w.t("reproduce.published")}</th>
        <th class="n">${w.t("reproduce.ours")}</th>
        <th class="n wide-only">${w.t("reproduce.difference")}</th>
        <th class="n">%</th>
      </tr>
    </thead>
    <tbody>
      @for(var figure : figures)
        <tr>
          <th>${page.label(figure)}</th>
          <td class="n">${w.language().decimal(figure.published())}</td>
          <td class="n">${page.ours(figure)}</td>
          <td class="n wide-only">${page.difference(figure)}</td>
          <td class="n">${w.number(figure.differencePct())}</td>
        </tr>
      @endfor
    </tbody>
  </table>
</div>
