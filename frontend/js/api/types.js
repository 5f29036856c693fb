// The parts of the API's replies that the dashboard reads. docs/openapi.json has them all.

/** @typedef {{field: string, message: string}} FieldError */
/** @typedef {{status: number, detail: string, errors?: FieldError[], choices?: string[], columnsFound?: string[], rows?: string[][]}} Problem */
/** @typedef {{code: string, message: string, labels?: string[], settings?: Record<string, number>, measure?: string, option?: string}} Warning */
/** @typedef {{name: string, explanation: string}} Reason */
/** @typedef {{name: string, label: string, fullName?: string, aliases: string[], summary: string, formula?: string, knows: string, discipline?: string, preemptive?: boolean, needsSlice?: boolean, options: string[], supports: string[], deprecated?: boolean, reasons: Reason[]}} Policy */
/** @typedef {{name: string, label: string, description: string, range?: string, defaultValue?: string}} Option */
/** @typedef {{name: string, label: string, description: string, time: boolean}} Curve */
/** @typedef {{variables: {name: string, description: string, knows: string, options: string[]}[], reasons: Reason[]}} FormulaLanguage */
/** @typedef {{items: Policy[], options: Option[], jobAttributes: (Option & {knows: string})[], curves: Curve[], formulas: FormulaLanguage}} Declarations */
/** @typedef {{from: number, to: number, rank: number[], lastPartAtEnd: number}} RankStretch */
/** @typedef {{policy?: Policy, problem?: {position?: number, message: string}, stretches: RankStretch[]}} FormulaCheck */
/** @typedef {{jobCount: number, load?: number, seed?: number, arrivals: string, burstiness?: number, sizes: {distribution: string, mean?: number}}} Workload */
/** @typedef {{id: string, createdAt: string, name?: string}} Stored */
/** @typedef {{mean: number, p50: number, p95: number, p99: number, max: number}} Statistics */
/** @typedef {{jobCount: number, waitingTime: Statistics, flowTime: Statistics, slowdown: Statistics}} Recorded */
/** @typedef {{load?: number, wideLoad?: number, machines?: number, largestWidth?: number, jobAttributes?: string[], sizes?: Statistics, timeUnit?: string, format?: string, recorded?: Recorded}} Jobs what an import and an instance both tell */
/** @typedef {Stored & Jobs & {jobCount: number, totalSize: number, sizes: Statistics, workload?: Workload}} Instance */
/** @typedef {Stored & {fragment: string}} View */
/** @typedef {{count: number, reasons: {reason: string, count: number, lines: number[]}[]}} Skipped */

/**
 * @typedef {object} Reading
 * @property {string} [id]
 * @property {number} [jobCount]
 * @property {Skipped} [skipped]
 * @property {Record<string, string>} [columns]
 * @property {string[]} [columnsFound]
 * @property {string[][]} [rows]
 * @property {{role: string, column: string, kind: string, unit?: string, reason: string}[]} [meanings]
 * @property {{id: string, release: string, size: string, prediction?: string, weight?: string, priority?: string, width?: string, wait?: string}[]} [firstJobs]
 * @property {Warning[]} [warnings]
 * @property {{option: string, message: string, choices: string[]}} [question]
 */
/** @typedef {Jobs & Reading} ImportResult */

/** @typedef {{predictions?: {model: string, sigma?: number}, machines?: number, seed?: number, speed?: number, speedExact?: string, signalNoise?: number, wide?: boolean, parameters?: Record<string, number>, parametersExact?: Record<string, string>}} Tuning with a field for each declared option that was given */
/** @typedef {{totalFlowTime: number, totalFlowTimeExact?: string, optimalFlowTime: number, optimalFlowTimeExact?: string, ratio: number, peakBacklogRatio: number, guarantee?: number, flowTime: Statistics, lowerBound?: number, lowerBoundExact?: string, weightedRatio?: number, preemptions?: number}} Totals */
/** @typedef {Stored & Tuning & Totals & {instanceId: string, workload?: Workload, policy: string, against?: string, alpha?: number, alphaExact?: string, load?: number, loadExact?: string, arithmetic: string, jobCount: number, warnings: Warning[]}} Simulation */
/** @typedef {{id: string, release: number, size: number, signal?: number, completion: number, flowTime: number, waitingTime: number}} JobResult */
/** @typedef {{minSize: number, maxSize: number, meanSlowdown: number, optimalMeanSlowdown: number}} SizeClass */
/** @typedef {{bySize: SizeClass[], tail: {flowTime: number, share: number, optimalShare: number}[]}} Profile */
/** @typedef {{start: number, startExact?: string, end: number, endExact?: string, jobs: string[], reason: string, widths?: number[], rates?: number[], ratesExact?: string[], rank?: number[], rankExact?: string[]}} Piece */
/** @typedef {{time: number, timeExact?: string, unfinished: number, optimalUnfinished: number}} BacklogStep */

/**
 * @typedef {object} Details
 * @property {{items: JobResult[], total: number}} jobs
 * @property {{items: JobResult[], total: number}} optimalJobs
 * @property {{items: Piece[], truncated: boolean}} schedule
 * @property {{items: Piece[], truncated: boolean}} optimalSchedule
 * @property {{items: BacklogStep[]}} backlog
 */

/** @typedef {{policy: string, label: string, settings: Record<string, number>, settingsExact: Record<string, string>, theoryMeanFlowTime?: number, alpha?: number, load?: number, replications: number, ratio: number, meanFlowTime: number, guarantee?: number}} SweepPoint */

/**
 * @typedef {object} SweepState
 * @property {string} status
 * @property {string} [error]
 * @property {string} [waitingFor]
 * @property {{done: number, total: number}} progress
 * @property {string} [instanceId]
 * @property {Workload} [workload]
 * @property {number} jobCount
 * @property {(Tuning & {policy: string, label: string})[]} series
 * @property {{name: string, values: number[], valuesExact: string[]}[]} vary
 * @property {string} [against]
 * @property {string} [failedSeries]
 * @property {number[]} loads
 * @property {number} replications
 * @property {string} arithmetic
 * @property {SweepPoint[]} [points]
 * @property {Warning[]} warnings
 */
/** @typedef {Stored & Tuning & SweepState} Sweep */

/** @typedef {{name: string, source: string, summary: string, alphaRange: string, alphaAbove: number, random: boolean, meaningOfK: string, opponents: string[]}} Construction */
/** @typedef {{time: number, timeExact: string, text: string, jobs: string[]}} PlayStep */

/**
 * @typedef {object} Play
 * @property {string} construction
 * @property {string} policy
 * @property {number} alpha
 * @property {string} alphaExact
 * @property {number} k
 * @property {number} fillers
 * @property {number} [samples]
 * @property {boolean} estimate
 * @property {number} time
 * @property {number} unit
 * @property {number} unfinished
 * @property {number} optimalUnfinished
 * @property {number} provenRatio
 * @property {number} ratio
 * @property {string} instanceId
 * @property {string} simulationId
 * @property {{fillers: number, ratio: number}[]} curve
 * @property {PlayStep[]} steps
 * @property {Warning[]} warnings
 */
/** @typedef {Stored & Tuning & Play} LowerBound */

/** @typedef {{id: string, statement: string, holds: boolean, vacuous: boolean, left: number, leftExact: string, right: number, rightExact: string, witness: string[]}} Claim */
/** @typedef {{id: string, served: number, remaining: number, truncatedProgress: number, lifetimeStart: number, lifetimeEnd: number, reaches: string[]}} AnalysedJob */

/**
 * @typedef {object} Analysis
 * @property {number} time
 * @property {string} timeExact
 * @property {string[]} nonClairvoyant
 * @property {string[]} clairvoyant
 * @property {string[]} optimal
 * @property {AnalysedJob[]} jobs
 * @property {{from: string, to: string, kind: string}[]} edges
 * @property {number} supply
 * @property {number} flow
 * @property {{jobs: string[], amount: number, amountExact: string}[]} paths
 * @property {{jobs: string[], covers: string[], leader?: string, bottleneck?: string}[]} segments
 * @property {{target: string, layers: {jobs: string[], bottleneck?: string}[]}[]} layers
 * @property {Claim[]} claims
 * @property {Warning[]} warnings
 */

/** @typedef {{alpha?: number, alphaExact?: string, jobCount: number, ratio: number, ratioExact: string, guarantee?: number, jobs: Record<string, number>[], simulationId?: string}} Finding */

/**
 * @typedef {object} SearchState
 * @property {string} status
 * @property {string} [error]
 * @property {{done: number, total: number}} progress
 * @property {string} policy
 * @property {string} against
 * @property {string} objective
 * @property {string[]} alphasExact
 * @property {number[]} jobCounts
 * @property {string} maxSizeRatioExact
 * @property {string} maxDistortionExact
 * @property {number} [effort]
 * @property {Finding[]} [findings]
 * @property {Warning[]} warnings
 */
/** @typedef {Stored & Tuning & SearchState} Search */

export {};
