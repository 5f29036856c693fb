import assert from "node:assert/strict";
import { test } from "node:test";
import { policyLabel, policyList, policyNamed } from "../js/state/policies.js";
import { POLICIES } from "./setup.js";

test("a list of policies keeps each formula whole", () => {
  assert.deepEqual(policyList("ps, rank(age == 0, min(size, 2));fcfs rank (age),ps"), [
    "ps",
    "rank(age == 0, min(size, 2))",
    "fcfs",
    "rank(age)",
  ]);
});

test("a formula uses the options of all its variables, and knows what the last one tells", () => {
  const { knows, options } = policyNamed(POLICIES, "rank(signalled, prediction - age)");
  assert.equal(knows, "predictions");
  assert.deepEqual(options.toSorted(), ["alpha", "predictions", "speed"]);
});

test("formulas are numbered only where there are several", () => {
  assert.equal(policyLabel("rank(age)", ["ps", "rank(age)"]), "rank(age)");
  assert.equal(policyLabel("rank(age)", ["rank(0)", "ps", "rank(age)"]), "2: rank(age)");
});
