/** @type {import("../ui/page.js").Example[]} */
export const EXAMPLES = [
  { label: "Variable sizes", state: {} },
  {
    label: "Rising load",
    state: { sizes: "exponential", loads: "0.5,0.8,0.9", jobCount: "50000", policies: "alpha-clairvoyant" },
  },
  {
    label: "Worst cases",
    state: {
      sizes: "uniform",
      min: "1",
      max: "10",
      loads: "0.9",
      jobCount: "50000",
      policies: "alpha-clairvoyant",
      bounds: "on",
      worst: "on",
    },
  },
  {
    label: "The best use of a signal",
    state: { sizes: "uniform", min: "1", max: "10", loads: "0.9", policies: "alpha-clairvoyant,gittins" },
  },
  { label: "Your own formula", state: { policies: "alpha-clairvoyant,rank(if(signalled, revealedSize - age, age))" } },
  {
    label: "Signals against predictions",
    state: { policies: "alpha-clairvoyant,sprpt,balance", predictions: "0.5,1.5" },
  },
  {
    label: "Noisy signals",
    state: { policies: "alpha-clairvoyant,alpha-fallback", signalNoise: "0.1,0.5" },
  },
];
