import { d3 } from "../lib/d3.js";
import { encodeJobs } from "./jobs.js";

export const THREE_JOBS = "0,40;0,20;29,6";

export const TEXTBOOK_POLICIES = "fcfs,sjf,srpt,rr[quantum=2]";

export const TEXTBOOK = {
  jobs: "0,8,P1;1,4,P2;2,9,P3;3,5,P4",
  terms: "Process,Arrival,Burst",
  policy: TEXTBOOK_POLICIES,
};

function fiftyJobs() {
  const draw = d3.randomExponential.source(d3.randomLcg(0.5))(1);
  let release = 0;
  return encodeJobs(
    d3.range(50).map((index) => {
      release += index && Math.round(11 * draw());
      return { release: String(release), size: String(Math.ceil(10 * draw())) };
    }),
  );
}

/** @type {import("../ui/page.js").Example[]} */
export const EXAMPLES = [
  { label: "A textbook exercise", state: {} },
  { label: "The α rule on three jobs", state: { jobs: THREE_JOBS, detail: "1" } },
  {
    label: "A convoy",
    state: { jobs: "0,30,backup;1,1,query-1;2,2,query-2;4,1,query-3;7,1,query-4", policy: "fcfs,srpt" },
  },
  { label: "A wrong signal", state: { jobs: "0,30,long,,0.05;4,2,short-1;8,2,short-2;12,2,short-3", detail: "1" } },
  {
    label: "Backfilling",
    state: {
      jobs: "0,6,A,,,,,2;1,4,B,,,,,4;2,3,C,,,,,2;3,8,D,,,,,1",
      policy: "fcfs,backfill(size)",
      machines: "4",
      wide: "true",
    },
  },
  { label: "Fifty jobs", state: { jobs: fiftyJobs(), detail: "1" } },
  { label: "A million jobs", state: { drawn: "1000000" } },
];
