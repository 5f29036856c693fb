import * as d3 from "d3";
import { declare } from "../js/state/declared.js";

// The page loads D3 as a plain script.
globalThis.d3 = d3;

const option = (name, label, defaultValue) => ({ name, label, description: "", defaultValue });

// The page has no code of its own for "patience" or "weight", so they show that it follows the declarations.
declare({
  items: [],
  options: [
    option("alpha", "α"),
    option("speed", "Speed", "1"),
    option("seed", "Seed", "1"),
    option("predictions", "Predictions"),
    option("patience", "Patience", "3"),
    option("machines", "Machines", "1"),
  ],
  jobAttributes: [option("prediction"), option("signalAt"), option("weight")],
  curves: [
    { name: "ratio", label: "Ratio", description: "Total flow time ÷ SRPT's", time: false },
    { name: "meanFlowTime", label: "Mean", description: "Mean flow time", time: true },
  ],
  formulas: {
    variables: [
      { name: "age", knows: "nothing", options: ["speed"] },
      { name: "signalled", knows: "signals", options: ["alpha", "speed"] },
      { name: "prediction", knows: "predictions", options: ["predictions", "speed"] },
    ],
    reasons: [],
  },
});

export const POLICIES = [
  { name: "rule", options: ["alpha", "speed"] },
  { name: "patient", options: ["patience", "speed"] },
  { name: "guesser", options: ["predictions", "seed", "speed"] },
];
