import { d3 } from "../lib/d3.js";
import { number } from "../lib/format.js";
import { html } from "../lib/html.js";
import { BottomAxis, Chart, Gridlines } from "./parts.js";

/** @import {RankStretch} from "../api/types.js" */

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [290, 156, 40, 278, 26, 114];

/**
 * One job's rank against its age. Each part of the rank is a line, and a jump is a gap.
 * @param {{stretches: RankStretch[]}} props
 */
export function RankPlot({ stretches }) {
  const last = stretches[0].rank.length - 1;
  const parts = stretches[0].rank.map((_, part) =>
    stretches.map(({ from, to, rank, lastPartAtEnd }) => ({
      from,
      to,
      start: rank[part],
      end: part === last ? lastPartAtEnd : rank[part],
    })),
  );
  const [least = 0, most = 0] = d3.extent(parts.flat().flatMap(({ start, end }) => [0, start, end]));
  const x = d3.scaleLinear([0, stretches[stretches.length - 1].to], [LEFT, RIGHT]);
  const y = d3.scaleLinear([least, most > least ? most : 1], [BOTTOM, TOP]).nice(3);
  return html`<${Chart} width=${WIDTH} height=${HEIGHT} label=${`Rank against age, from ${number(least)} to ${number(most)}`}>
    <text class="title" x="6" y="14">${last > 0 ? "Rank: last part solid, others dashed" : "Rank"}</text>
    <${Gridlines} y=${y} ticks=${y.ticks(3)} left=${LEFT} right=${RIGHT} />
    <${BottomAxis} x=${x} ticks=${x.ticks(5)} left=${LEFT} right=${RIGHT} top=${BOTTOM} label="Age" />
    ${parts.map(
      (lines, part) => html`<path class=${`rank colour-${(last - part) % 7} ${part < last ? "leading" : ""}`}
      d=${lines.map(({ from, to, start, end }) => `M${x(from)},${y(start)}L${x(to)},${y(end)}`).join("")} />`,
    )}
  <//>`;
}
