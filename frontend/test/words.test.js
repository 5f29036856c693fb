import assert from "node:assert/strict";
import { test } from "node:test";
import { describeProblem, inPageWords } from "../js/api/messages.js";
import { soFar } from "../js/compare/reading.js";
import { inDialogWords } from "../js/import/choices.js";
import { ceilingOf, termsByFirstUse } from "../js/proof/terms.js";
import "./setup.js";

test("advice names the page's field in place of JSON", () => {
  assert.equal(
    inPageWords('To rescale it, add "load": 0.9 to a simulation, or "loads": [0.9] to a sweep.'),
    "To rescale it, set “Load” to 0.9.",
  );
  assert.equal(inPageWords("Raise jobCount first."), "Raise “Jobs in a run” first.");
  assert.equal(inPageWords('Use "machines": 9.'), "Set “Machines” to 9.");
  assert.equal(
    inPageWords('Give it one, or add a model for such jobs, like "predictions": {"model": "lognormal", "sigma": 1}.'),
    "Give it one, or make some up with the field “Prediction error σ”.",
  );
});

test("advice for which the page has no field stays as it is", () => {
  assert.equal(inPageWords('Use "arithmetic": "fast".'), 'Use "arithmetic": "fast".');
});

test("a problem says where it lies without the request's path", () => {
  const told = (field, message) => describeProblem({ detail: `${field}: ${message}`, errors: [{ field, message }] });

  assert.equal(told("jobs[1].size", "A size must be above 0."), "Job 2: A size must be above 0.");
  assert.equal(told("loads[0]", '"x" is not a number.'), 'Loads: "x" is not a number.');
});

test("the reader's advice names the dialog's fields", () => {
  assert.equal(
    inDialogWords("If it holds the releases, add gaps=none and release=2."),
    "If it holds the releases, set “Gaps” to none and set “Release” to 2.",
  );
});

test("c is exact where doubles would round it up", () => {
  assert.deepEqual(["1/2", "9/10", "3/5", "2/3", "1/1000"].map(ceilingOf), [2, 10, 3, 3, 2]);
});

test("a term is explained once, at its first use", () => {
  const terms = termsByFirstUse(["A layer has at most one bottleneck.", "The next layer down, within O(t)."]);

  assert.deepEqual(
    terms.map((some) => some.map(([, term]) => term)),
    [["Layer", "Bottleneck"], ["O(t)"]],
  );
});

test("a verdict says so while runs are missing", () => {
  assert.equal(soFar("PS is best.", [{ status: "done" }]), "PS is best.");
  assert.equal(soFar("PS is best.", [{ status: "done" }, { status: "running" }]), "PS is best, on the runs so far.");
});

test("a link to something deleted is explained without its id", () => {
  const errors = [{ field: "instanceId", message: 'There is no instance with the id "7d20".' }];
  assert.equal(describeProblem({ errors }), "What this link needs is not stored here. It may have been deleted.");
});
