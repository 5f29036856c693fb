import { d3 } from "../lib/d3.js";

/** From sparse to dense: the leading digits of a logarithmic axis's ticks. */
const LEADING = [[1], [1, 3], [1, 2, 5], [1, 1.5, 2, 3, 5, 7], [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8]];

/**
 * A linear or logarithmic axis that holds all these values, unless `low` or `high` ends it.
 * @param {{values: number[], floor?: number, low?: number, high?: number, log: boolean, range: [number, number], tickCount?: number}} axis a linear one reaches down to `floor`
 * @returns {{at: (value: number) => number, ticks: number[]}}
 */
export function valueScale({ values, floor, low, high, log, range, tickCount = 6 }) {
  const fits = (/** @type {number} */ value) => !log || value > 0;
  const [least = floor || 1, most = least] = d3.extent(values.filter(fits));
  const air = Math.max(1.01, (most / least) ** 0.04);
  const bottom = Math.min(floor ?? least, least);
  const whole = log
    ? [floor && floor <= least ? floor : least / air, most * air]
    : d3
        .scaleLinear([bottom, Math.max(most, bottom * 1.02) || 1], range)
        .nice(tickCount)
        .domain();
  const asked = [low, high].map((end, side) => (end !== undefined && fits(end) ? end : whole[side]));
  const [start, end] = asked[0] < asked[1] ? asked : whole;
  if (!log) return { at: d3.scaleLinear([start, end], range), ticks: d3.ticks(start, end, tickCount) };
  const scale = d3.scaleLog([start, end], range);
  // An interval can reach down to 0, which is drawn below the axis.
  return { at: (value) => scale(value > 0 ? value : start / 2), ticks: logTicks(start, end, tickCount) };
}

/** @type {(start: number, end: number, count: number) => number[]} */
const logTicks = (start, end, count) => {
  const powers = d3.range(Math.floor(Math.log10(start)), Math.log10(end) + 1);
  const ticks = LEADING.map((digits) =>
    powers
      .flatMap((power) => digits.map((digit) => Number(`${digit}e${power}`)))
      .filter((tick) => start <= tick && tick <= end),
  ).find((some) => some.length >= Math.ceil(count * 0.7));
  const every = Math.ceil((ticks?.length ?? 0) / (count * 1.4));
  return ticks?.filter((_, index) => index % every === 0) ?? d3.ticks(start, end, count - 1);
};

/**
 * Whether a linear axis would flatten the lowest of these values.
 * @param {number[]} values
 */
export function suitsLog(values) {
  const [least = 0, most = 0] = d3.extent(values);
  return least > 0 && most > 3 * least;
}
