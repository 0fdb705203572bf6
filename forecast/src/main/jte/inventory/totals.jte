@import java.util.List
@import org.portdust.forecast.inventory.InventoryPage
@import org.portdust.forecast.report.Assets
@param InventoryPage page
@param String title
@param List<InventoryPage.Total> totals
!{var w = page.words(); var sizes = page.inventory().total().sizes(); var headline = page.headline();}
!{double most = totals.stream().mapToDouble(total -> total.sum().emittedKg(headline)).filter(kg -> kg > 0).max().orElse(0);}
<section>
  <h2>${title}</h2>
  <div class="scroll">
    <table>
      <thead>
        <tr>
          <th></th>
          <th class="bar wide-only"><small>${w.t(headline.label())}</small></th>
          @for(var size : sizes)<th class="${InventoryPage.column(size)}">${w.t(size.label())} <small>kg</small></th>@endfor
          <th class="n">${w.t("inventory.tonnes")}</th>
          <th class="n">${w.t(headline.label())} <small>g/t</small></th>
        </tr>
      </thead>
      <tbody>
        @for(var total : totals.subList(0, Math.min(totals.size(), InventoryPage.MOST_ROWS)))
          !{var sum = total.sum();}
          <tr>
            <th>${total.name()}</th>
            <td class="bar wide-only"><i style="${Assets.width(sum.emittedKg(headline), most)}"></i></td>
            @for(var size : sizes)
              <td class="${InventoryPage.column(size)}">${page.kg(sum.emittedKg(size))}${sum.emittedKg(size) >= 0 && sum.linesWithout(size) > 0 ? "*" : ""}@if(sum.uncontrolledKg(size) > sum.emittedKg(size))<br><small>(${page.kg(sum.uncontrolledKg(size))})</small>@endif</td>
            @endfor
            <td class="n">${page.tonnes(sum.tonnes())}</td>
            <td class="n">${w.number(sum.gramsPerTonne(headline))}</td>
          </tr>
        @endfor
      </tbody>
    </table>
  </div>
  @if(totals.size() > InventoryPage.MOST_ROWS)
    <p class="hint">${w.t("inventory.only-first", InventoryPage.MOST_ROWS, totals.size())}</p>
  @endif
</section>
