import { d3 } from "../lib/d3.js";

/** From sparse to dense: the leading digits of a logarithmic axis's ticks. */
const LEADING = [[1], [1, 3], [1, 2, 5], [1, 1.5, 2, 3, 5, 7], [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8]];

/**
 * A linear or logarithmic axis that holds all these values.
 * @param {{values: number[], floor?: number, log: boolean, range: [number, number], tickCount?: number}} axis a linear one reaches down to `floor`
 * @returns {{at: (value: number) => number, ticks: number[]}}
 */
export function valueScale({ values, floor, log, range, tickCount = 6 }) {
  const [least = floor || 1, most = least] = d3.extent(values.filter((value) => !log || value > 0));
  if (!log) {
    const start = Math.min(floor ?? least, least);
    const at = d3
      .scaleLinear([start, Math.max(most, start * 1.02) || 1], range)
      .nice(tickCount)
      .clamp(true);
    return { at, ticks: at.ticks(tickCount) };
  }
  const air = Math.max(1.01, (most / least) ** 0.04);
  const [start, end] = [floor && floor <= least ? floor : least / air, most * air];
  return { at: d3.scaleLog([start, end], range).clamp(true), ticks: logTicks(start, end, tickCount) };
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
