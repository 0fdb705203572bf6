@import org.portdust.forecast.limits.Lights
@import org.portdust.forecast.limits.Reading
@import org.portdust.forecast.report.Wording
@param Reading reading
@param Lights lights
@param Wording w
<span class="badge ${lights.status(reading).id()}"><i class="sign" aria-hidden="true"></i>${w.t(lights.label(reading))}</span>
