import { d3 } from "../lib/d3.js";

/** The most of the height that the logarithmic part takes. */
const MOST_SQUEEZED = 0.36;

/** A value within so many times the focus's own span still gets the linear scale. */
const STRETCH = 1.7;
const TICK_GAP = 18;

/**
 * A scale that is linear over the values in focus, and squeezes far larger ones into a logarithmic strip above, so that a
 * bound or a poor policy does not flatten the curve.
 * @param {{focus: number[], others: number[], floor: number, range: [number, number]}} values
 */
export function splitScale({ focus, others, floor, range: [bottom, top] }) {
  const least = Math.min(floor, ...others);
  const most = Math.max(...others);
  const reach = least + STRETCH * Math.max((d3.max(focus) ?? floor + 1) - least, floor * 0.02);
  const near = Math.max(...focus, ...others.filter((value) => value <= reach), least + (reach - least) / STRETCH);
  const linear = d3.scaleLinear([least, near], [bottom, top]).nice(6);
  const [start, split] = linear.domain();
  if (!(most > split)) {
    return {
      at: (/** @type {number} */ value) => linear(Math.min(split, Math.max(start, value))),
      ticks: linear.ticks(6),
      splitAt: undefined,
    };
  }
  const splitAt = top + Math.min(MOST_SQUEEZED, 0.1 + 0.2 * Math.log10(most / split)) * (bottom - top);
  linear.range([bottom, splitAt]).clamp(true);
  const logarithmic = d3.scaleLog([split, most * (most / split) ** 0.15], [splitAt, top]).clamp(true);
  const ticks = linear.ticks(5);
  let last = splitAt;
  const clear = logarithmic.ticks().filter((tick) => splitAt - logarithmic(tick) >= TICK_GAP);
  const roundest = [/^[125]e/, /^\de/, /./]
    .map((digits) => clear.filter((tick) => digits.test(tick.toExponential())))
    .find((some) => some.length > 0);
  for (const tick of roundest ?? []) {
    if (last - logarithmic(tick) >= TICK_GAP) {
      ticks.push(tick);
      last = logarithmic(tick);
    }
  }
  return { at: (/** @type {number} */ value) => (value <= split ? linear(value) : logarithmic(value)), ticks, splitAt };
}
