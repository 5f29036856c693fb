import assert from "node:assert/strict";
import { test } from "node:test";
import "./setup.js";

// These read D3 as they load, so they come after the set-up.
const { boxesOf } = await import("../js/charts/boxes.js");
const { centreWithin, DIGIT } = await import("../js/charts/parts.js");
const { valueScale } = await import("../js/charts/value-scale.js");

const drawn = (pieces) =>
  boxesOf(pieces).map(
    ({ id, start, end, level, height, switching }) =>
      `${id} ${start}-${end} at ${level} × ${height}${switching ? " switching" : ""}`,
  );

test("a job that goes on running is one box, whatever the reason, but not across a gap", () => {
  assert.deepEqual(
    drawn([
      { start: 0, end: 1, jobs: ["a"] },
      { start: 1, end: 2, jobs: ["a"] },
      { start: 3, end: 4, jobs: ["a"] },
      { start: 4, end: 6, jobs: ["a", "b"] },
    ]),
    ["a 0-2 at 0 × 1", "a 3-4 at 0 × 1", "a 4-6 at 0 × 0.5", "b 4-6 at 0.5 × 0.5"],
  );
});

test("on several machines a job keeps its row, and shares fill the free rows", () => {
  assert.deepEqual(
    drawn([
      { start: 0, end: 1, jobs: ["a", "b"], rates: [1, 1] },
      { start: 1, end: 2, jobs: ["b", "c", "d", "e"], rates: [1, 0.75, 0.75, 0.5] },
    ]),
    [
      "a 0-1 at 0 × 1",
      "b 0-2 at 1 × 1",
      "c 1-2 at 0 × 0.75",
      "d 1-2 at 0.75 × 0.25",
      "d 1-2 at 2 × 0.5",
      "e 1-2 at 2.5 × 0.5",
    ],
  );
});

test("a wide job keeps its rows from its switch on, and takes the gaps that others leave", () => {
  const piece = (start, jobs, widths, reason) => ({
    start,
    end: start + 1,
    jobs,
    widths,
    reason,
    rates: jobs.map(() => Number(!reason)),
  });

  assert.deepEqual(
    drawn([
      piece(0, ["a", "b"], [1, 2]),
      piece(1, ["c"], [3], "switching"),
      piece(1, ["b"], [2]),
      piece(2, ["c"], [3]),
    ]),
    [
      "a 0-1 at 0 × 1",
      "b 0-2 at 1 × 2",
      "c 1-2 at 0 × 1 switching",
      "c 1-2 at 3 × 2 switching",
      "c 2-3 at 0 × 1",
      "c 2-3 at 3 × 2",
    ],
  );
});

test("an axis holds every value and has a few ticks, however narrow or wide the values lie", () => {
  for (const log of [false, true]) {
    for (const values of [
      [1, 1],
      [0.93, 1.02],
      [1, 4.2],
      [52, 57],
      [3e-7, 2e11],
    ]) {
      const { at, ticks } = valueScale({ values, floor: 1, log, range: [0, 100] });

      assert.ok(ticks.length >= 2 && ticks.length <= 12, `${values}: ${ticks}`);
      assert.ok(0 <= at(values[0]) && at(values[1]) <= 100, `${values}: ${values.map(at)}`);
    }
  }
});

test("the last tick's label ends within the chart", () => {
  assert.ok(centreWithin(790, "14,000,000", 800) + 5 * DIGIT <= 800);
  assert.equal(centreWithin(400, "14,000,000", 800), 400);
});
