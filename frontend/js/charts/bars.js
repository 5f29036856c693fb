import { d3 } from "../lib/d3.js";
import { number, shortenApart } from "../lib/format.js";
import { html } from "../lib/html.js";
import { BottomAxis, Chart, LETTER } from "./parts.js";

const ROW = 44;

/** @param {{bars: {label: string, value: number, style: string}[], label: string, width: number}} props */
export function BarChart({ bars, label, width }) {
  const right = width - 56;
  const x = d3.scaleLinear([0, d3.max(bars, (bar) => bar.value) ?? 1], [6, right]);
  const bottom = bars.length * ROW + 4;
  const labels = shortenApart(
    bars.map((bar) => bar.label),
    Math.floor(width / LETTER) - 2,
  );
  return html`<${Chart} width=${width} height=${bottom + 48} label=${label}>
    ${bars.map(
      (bar, row) => html`<g transform=${`translate(0,${row * ROW})`}>
      <text x="6" y="14">${labels[row]}</text>
      <rect class=${`piece ${bar.style}`} x="6" y="21" height="14" width=${x(bar.value) - 6} />
      <text class="middle title" x=${x(bar.value) + 6} y="28">${number(bar.value)}</text>
    </g>`,
    )}
    <${BottomAxis} x=${x} ticks=${x.ticks(5)} left=${6} right=${right} top=${bottom} label=${label} />
  <//>`;
}
