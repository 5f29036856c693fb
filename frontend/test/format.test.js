import assert from "node:assert/strict";
import { test } from "node:test";
import { decimal, digitsApart, number, shorten, shortenApart, timeText, wrapped } from "../js/lib/format.js";
import { timeIn, unitFor } from "../js/lib/units.js";

test("a fraction becomes a decimal only where that loses nothing", () => {
  assert.deepEqual(["9/10", "-1/8", "45/2", "1/3", "7", "class"].map(decimal), [
    "0.9",
    "-0.125",
    "22.5",
    "1/3",
    "7",
    "class",
  ]);
});

test("a time keeps what tells it from its neighbours", () => {
  assert.equal(timeText({ end: 7 / 3, endExact: "7/3" }, "end"), "7/3");
  assert.equal(timeText({ end: 1709287200.25 }, "end"), "1,709,287,200.25");
  assert.equal(timeText({ end: 0 }, "end"), "0");
});

test("shortened labels still differ, wherever the whole ones do", () => {
  const stem = "cluster-production-europe-west";
  for (const labels of [
    [`${stem}-march.swf`, `${stem}-april.swf`],
    [`${stem}-1-${stem}`, `${stem}-2-${stem}`, `${stem}-2-${stem}x`],
    [stem, `${stem}.gz`],
  ]) {
    const short = shortenApart(labels, 20);

    assert.equal(new Set(short).size, labels.length);
    assert.ok(
      short.every((label) => label.length <= 24),
      String(short),
    );
  }
  assert.match(shortenApart([`${stem}-march.swf`, `${stem}-april.swf`], 20)[1], /april/);
});

test("wrapping loses no letter", () => {
  assert.deepEqual(wrapped("one two three abcdefghijk", 7), ["one two", "three", "abcdefg", "hijk"]);
});

test("times are in hours, unless they are too short for that or have no unit", () => {
  const shown = (time, own) => timeIn(time, unitFor(own, time)).replace("\u00a0", " ");

  assert.deepEqual(
    [shown(5400, "s"), shown(2, "d"), shown(90, "s"), shown(0.25, "s"), shown(5400, undefined)],
    ["1.5 h", "48 h", "1.5 min", "250 ms", "5,400"],
  );
});

test("shortening never cuts a character in two", () => {
  const long = "😀".repeat(30);

  assert.equal(shorten(long, 4), "😀😀😀…");
  assert.deepEqual(shortenApart([`${long}a`, `${long}b`], 9), ["😀😀😀…😀😀😀😀a", "😀😀😀…😀😀😀😀b"]);
});

test("a power of ten has no idle zeros", () => {
  assert.deepEqual(
    [1e-5, 1.5e-10, 2.25e20].map((value) => number(value)),
    ["1e-5", "1.5e-10", "2.25e20"],
  );
});

test("times in one table are written alike, however exact they are", () => {
  assert.equal(timeText({ end: 6334.5, endExact: "12669/2" }, "end"), "6,334.5");
  assert.equal(timeText({ end: 50651 / 9, endExact: "50651/9" }, "end"), "5,627.89");
  assert.equal(timeText({ end: 0.00125, endExact: "1/800" }, "end"), "0.00125");
});

test("numbers that are ranked apart get the digits that show it", () => {
  assert.deepEqual([digitsApart([2.826, 2.9]), digitsApart([2.82601, 2.82604, 2.9])], [4, 6]);
});
