import assert from "node:assert/strict";
import { test } from "node:test";
import { csvFile } from "../js/lib/download.js";

test("a cell that a spreadsheet would run stays text, and a negative number stays a number", async () => {
  const table = await csvFile([{ id: '=1+"1"', release: -2 }]).text();

  assert.equal(table, 'id,release\r\n"\'=1+""1""",-2\r\n');
});
