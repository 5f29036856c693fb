const ALPHA_RULE = "alpha-clairvoyant";
const UNIFORM = { sizes: "uniform", loads: "0.9" };

/** @type {import("../ui/page.js").Example[]} */
export const EXAMPLES = [
  { label: "The price of a late signal", state: {} },
  {
    label: "Flow time against load",
    state: { loads: "0.1..0.9 by 0.1", policies: "srpt,ps,fcfs", measure: "meanFlowTime" },
  },
  { label: "A ranking", state: { alpha: "0.5", policies: `${ALPHA_RULE},ps,fcfs,sjf,srpt`, measure: "meanFlowTime" } },
  {
    label: "The best quantum",
    state: { policies: "rr,rr[switchCost=0.01],fcfs", quantum: "0.05..20", measure: "meanFlowTime" },
  },
  { label: "Preemption that costs", state: { policies: `${ALPHA_RULE},${ALPHA_RULE}[slice=0.2|resumeCost=0.02]` } },
  { label: "Worst cases", state: { ...UNIFORM, jobCount: "50000", policies: ALPHA_RULE, bounds: "on", worst: "on" } },
  { label: "The best use of a signal", state: { ...UNIFORM, policies: `${ALPHA_RULE},gittins` } },
  {
    label: "Signals against predictions",
    state: { policies: `${ALPHA_RULE},sprpt[predictions=0.5],sprpt[predictions=1.5]` },
  },
  { label: "Noisy signals", state: { policies: `${ALPHA_RULE},alpha-fallback`, signalNoise: "0.1, 0.5" } },
  {
    label: "Tuning a formula",
    state: { policies: "rank(size + k * release)", parameters: "k = 0..1 by 0.1", measure: "p99FlowTime" },
  },
];
