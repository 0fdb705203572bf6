@import org.portdust.core.time.Interval
@import org.portdust.forecast.observed.PairPlots
@param PairPlots plots
@param Interval period
@param String title
!{var w = plots.words();}
<section>
  <h2>${title}</h2>
  @if(plots.monitors().size() > plots.shown())
    <p class="hint">${w.t("observed.only-first", plots.shown(), plots.monitors().size())}</p>
  @endif
  <div class="cards">
    @for(int m = 0; m < plots.shown(); m++)
      @template.plot(plot = plots.inTime(m, period), caption = plots.id(m))
    @endfor
    @template.plot(plot = plots.scatter(), caption = w.t("observed.all"))
  </div>
</section>
