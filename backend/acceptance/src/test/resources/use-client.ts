import {
  AnalysisApi,
  Configuration,
  InstancesApi,
  LowerBoundsApi,
  PoliciesApi,
  ProblemFromJSON,
  type ResponseError,
  SearchesApi,
  SimulationsApi,
  SweepsApi,
  TheoryApi,
} from "./index";

/** Makes every reply look like one of a later release. */
async function later(...request: Parameters<typeof fetch>) {
  const reply = await fetch(...request);
  return Response.json(
    { ...(await reply.json()), policy: "a-later-policy", aLaterField: [1] },
    { status: reply.status },
  );
}

/** Is compiled beside the generated client, and prints what ClientsIT expects. */
export async function use(basePath: string) {
  const settings = new Configuration({ basePath, fetchApi: later });
  const file = new Blob(["release,size\n0,40\n0,20\n29,6\n"]);
  const { id: instanceId, jobCount } = await new InstancesApi(settings).importInstance({ file });
  console.log(`${jobCount} jobs`);

  const simulate = (alpha: number | string) =>
    new SimulationsApi(settings).createSimulation({ simulationRequest: { instanceId, alpha } });
  console.log((await simulate("1/3")).alphaExact);
  const run = await simulate(0.5);
  console.log(run.ratioExact, run.policy);

  const sweeps = new SweepsApi(settings);
  const { id } = await sweeps.createSweep({ sweepRequest: { instanceId, alphas: ["1/2"] } });
  const sweep = await sweeps.getSweep({ id, wait: 60 });
  console.log(sweep.status, sweep.points?.[0].ratio.toFixed(3));

  const lowerBoundRequest = { construction: "phases", alpha: 0.5, k: 2, fillers: 10 };
  console.log((await new LowerBoundsApi(settings).createLowerBound({ lowerBoundRequest })).provenRatioExact);
  console.log((await new AnalysisApi(settings).getAnalysis({ id: String(run.id), time: "32" })).optimal.join());

  const plain = new Configuration({ basePath });
  const check = await new PoliciesApi(plain).checkFormula({ formulaRequest: { formula: "rank(agee)" } });
  console.log(`${check.problem?.position}`);

  const simulations = new SimulationsApi(plain);
  const jobs = [1, 2, 3].map(() => ({ release: 0, size: 2 }));
  const shared = await simulations.createSimulation({ simulationRequest: { jobs, policy: "rank(age)", machines: 2 } });
  const { items } = await simulations.getSchedule({ id: String(shared.id) });
  console.log(`${shared.ratioExact} on ${shared.machines} at ${items[0].ratesExact}`);

  const searches = new SearchesApi(plain);
  const queued = await searches.createSearch({ searchRequest: { policy: "ps", jobCounts: [2], effort: 2000 } });
  const search = await searches.getSearch({ id: queued.id, wait: 60 });
  const finding = search.findings?.[0];
  const replay = await simulations.createSimulation({ simulationRequest: { jobs: finding?.jobs, policy: "ps" } });
  console.log(search.status, finding?.ratioExact, replay.ratioExact);

  const wide = await simulations.createSimulation({
    simulationRequest: {
      jobs: [1, 2].map(() => ({ release: 0, size: 1, width: 2 })),
      policy: "backfill(size)",
      machines: 3,
      wide: true,
      switchCost: "1/2",
    },
  });
  console.log(`${wide.totalFlowTimeExact} ${wide.wide}`);

  const sweepRequest = {
    workload: { jobCount: 200 },
    series: [{ policy: "rank(k * age)", label: "shared", parameters: { k: "1/3" } }],
    vary: [{ name: "load", values: ["1/2", 0.75] }],
  };
  const varied = await sweeps.getSweep({ id: (await sweeps.createSweep({ sweepRequest })).id, wait: 60 });
  console.log(`${varied.points?.map((point) => `${point.label} ${point.settingsExact?.load}`)}`);
  const theory = await new TheoryApi(plain).computeTheory({ sweepRequest });
  console.log(`${theory.points.map((point) => point.theoryMeanFlowTime?.toFixed(2))}`);

  await simulate(7).catch(async (refusal: ResponseError) => {
    const problem = ProblemFromJSON(await refusal.response.json());
    console.log(`${problem.status} ${problem.errors?.[0].field}`);
  });
}
