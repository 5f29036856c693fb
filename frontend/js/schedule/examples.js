import { d3 } from "../lib/d3.js";
import { packJobs } from "./jobs.js";

export const THREE_JOBS = "0,40;0,20;29,6";

function fiftyJobs() {
  const draw = d3.randomExponential.source(d3.randomLcg(0.5))(1);
  let release = 0;
  return packJobs(
    d3.range(50).map((index) => {
      release += index && Math.round(11 * draw());
      return { release: String(release), size: String(Math.ceil(10 * draw())) };
    }),
  );
}

/** @type {import("../ui/page.js").Example[]} */
export const EXAMPLES = [
  { label: "Three jobs", state: {} },
  {
    label: "A textbook exercise",
    state: { jobs: "0,8,P1;1,4,P2;2,9,P3;3,5,P4", policy: "fcfs,sjf,srpt,rr,alpha-clairvoyant", quantum: "3" },
  },
  { label: "Equal sizes", state: { jobs: "0,6;2,6;4,6;6,6", alpha: "0.8" } },
  { label: "A convoy", state: { jobs: "0,30,backup;1,1,query-1;2,2,query-2;4,1,query-3;7,1,query-4", policy: "fcfs" } },
  { label: "A wrong signal", state: { jobs: "0,30,long,,0.05;4,2,short-1;8,2,short-2;12,2,short-3" } },
  { label: "Fifty jobs", state: { jobs: fiftyJobs() } },
  { label: "A million jobs", state: { drawn: "1000000" } },
];
