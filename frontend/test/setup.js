import * as d3 from "d3";
import { declare } from "../js/state/declared.js";

// The page loads D3 as a plain script. Its modules read it as they load, so tests import them after this.
globalThis.d3 = d3;

const option = (name, label, defaultValue) => ({ name, label, description: "", defaultValue });
const policy = (name, options, more) => ({
  name,
  label: name.toUpperCase(),
  aliases: [],
  knows: "nothing",
  options: [...options, "speed"],
  supports: ["dispatcher"],
  preemptive: true,
  ...more,
});
const variable = (name, knows, options) => ({ name, knows, options: [...options, "speed", "resumeCost"] });

// The page has no code of its own for "patience" or "weight", so they show that it follows the declarations.
declare({
  items: [
    policy("rule", ["alpha", "resumeCost"], { discipline: "rank", knows: "signals" }),
    policy("patient", ["patience", "resumeCost"], { aliases: ["calm"] }),
    policy("guesser", ["predictions", "seed"], { knows: "predictions", preemptive: false }),
    policy("fcfs", [], { discipline: "queue", preemptive: false }),
    policy("srpt", [], { knows: "sizes" }),
    policy("ps", [], { supports: [] }),
  ],
  options: [
    option("alpha", "α"),
    option("speed", "Speed", "1"),
    option("seed", "Seed", "1"),
    option("predictions", "Predictions"),
    option("patience", "Patience", "3"),
    option("machines", "Machines", "1"),
    option("resumeCost", "Resume cost", "0"),
    option("wide", "Wide jobs", "false"),
  ],
  jobAttributes: [option("prediction"), option("signalAt"), option("weight")],
  curves: [
    { name: "ratio", label: "Ratio", description: "Total flow time ÷ SRPT's", time: false },
    { name: "meanFlowTime", label: "Mean", description: "Mean flow time", time: true },
  ],
  formulas: {
    variables: [
      variable("age", "nothing", []),
      variable("signalled", "signals", ["alpha"]),
      variable("prediction", "predictions", ["predictions"]),
    ],
    reasons: [],
  },
});
