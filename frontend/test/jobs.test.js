import assert from "node:assert/strict";
import { test } from "node:test";
import { decodeJobs, encodeJobs, requestJobs } from "../js/schedule/jobs.js";
import "./setup.js";

test("jobs survive the address, whatever their ids hold", () => {
  const jobs = [
    { release: "0", size: "1/3", id: "a,b;c%2C", weight: "2" },
    { release: "-1", size: "5" },
  ];

  assert.deepEqual(requestJobs(decodeJobs(encodeJobs(jobs))), jobs);
});
