@import org.portdust.forecast.plan.PlanReport
@param PlanReport report
!{var w = report.page().words();}
<div class="orders crowding-${report.crowding()}">
  @for(var day : report.ordersByDay().entrySet())
    <h3>${w.day(day.getKey())}</h3>
    <ol>
      @for(var order : day.getValue())
        <li class="order-${order.action().name().toLowerCase(java.util.Locale.ROOT)}"><b>${order.hours(w)}</b> <span>${w.t(order.what())}</span></li>
      @endfor
    </ol>
  @endfor
</div>
<p>${w.t(report.outcome().orders().isEmpty() ? "orders.none" : "orders.rest")}</p>
