// A uPlot chart that fills its element's width.
import { number } from "./texts.js";

export const AXIS = { stroke: "#55657a", font: "12px Arial, sans-serif", labelFont: "12px Arial, sans-serif", grid: { stroke: "#e8edf3", width: 1 }, ticks: { show: false } };
export const NUMBERS = { ...AXIS, values: (chart, ticks) => ticks.map(number) };
export const FROM_ZERO = { range: (chart, low, high) => [0, high > 0 ? 1.12 * high : 1] };

/** The chart lasts as long as its element is in the page. */
export function drawChart(element, options, columns) {
  const chart = new uPlot({ width: element.clientWidth || 300, height: 230, cursor: { drag: { x: false }, y: false }, ...options }, columns, element);
  const sizes = new ResizeObserver(() => {
    if (element.isConnected) {
      requestAnimationFrame(() => chart.setSize({ width: element.clientWidth, height: chart.height }));
    } else {
      sizes.disconnect();
      chart.destroy();
    }
  });
  sizes.observe(element);
  return chart;
}
