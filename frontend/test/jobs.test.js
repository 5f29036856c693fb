import assert from "node:assert/strict";
import { test } from "node:test";
import { packJobs, parsePasted, requestJobs, unpackJobs } from "../js/schedule/jobs.js";
import "./setup.js";

test("jobs survive the address, whatever their ids hold", () => {
  const jobs = [
    { release: "0", size: "1/3", id: "a,b;c%2C", weight: "2" },
    { release: "-1", size: "5" },
  ];

  assert.deepEqual(requestJobs(unpackJobs(packJobs(jobs))), jobs);
});

test("a header names the columns of pasted rows", () => {
  assert.deepEqual(parsePasted("Size\tRelease\n4\t0\n"), [{ size: "4", release: "0" }]);
});

test("ragged rows give advice and no jobs", () => {
  assert.match(parsePasted("0 4\n1 2 3 4"), /^Paste rows of release and size/);
});
