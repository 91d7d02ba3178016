// `kempe bench`: plans a campaign, does the runs that its log lacks, and reports on them all.
import { randomUUID } from "node:crypto";
import { dirname, join, resolve } from "node:path";
import { type Command, Option } from "commander";
import { casesOf, seedsUpTo } from "../campaign/cases.js";
import { findingOf, HEADLINES } from "../campaign/findings.js";
import { Log } from "../campaign/log.js";
import { type PlannedRun, planRuns } from "../campaign/plan.js";
import { connect } from "../campaign/queue/connection.js";
import { runOnQueue } from "../campaign/queue/coordinator.js";
import { checkPair } from "../campaign/report/comparison.js";
import { colorsSought, type FinishedRun, type Question, sha256, titleOf } from "../campaign/run.js";
import { QUESTION } from "../campaign/shapes.js";
import { LongSearch } from "../campaign/sharing/long-search.js";
import { type Collect, runLocally } from "../campaign/solver-process.js";
import { type Member, type Selection, SUITE_NAMES, suites } from "../campaign/suites.js";
import { KempeError, messageOf } from "../errors.js";
import { counted } from "../formats/text.js";
import { isSameFile } from "../node/files.js";
import { addSelectionFlags, listFlag, numberFlag, seedsFlag, sweepFlag } from "./campaign/flags.js";
import { algorithmsFor } from "./campaign/problems.js";
import { CampaignProgress, duration } from "./campaign/progress.js";
import { addReportFlags, type ReportFlags, reportWriter } from "./campaign/report-formats.js";
import { planSharing, restoreBest, saveBest } from "./campaign/sharing.js";
import { SOLVER_SCRIPT, scratchFolder, warnIfCrowded, warnOf } from "./campaign/support.js";
import { addProblemFlags, integerFlag, secondsFlag } from "./flags.js";
import { EXIT, emit, jsonLine, note, warn } from "./output.js";
import { interruptSignal } from "./progress.js";

interface BenchFlags extends Question, Selection, ReportFlags {
  readonly dir?: string;
  readonly algorithm?: readonly string[];
  readonly set?: Readonly<Record<string, string[]>>;
  readonly seeds?: readonly number[];
  readonly runs?: number;
  readonly time?: number;
  readonly iterations?: number;
  readonly threads: number;
  readonly jobs: number;
  readonly toTarget?: boolean;
  readonly target?: number;
  readonly shuffle?: boolean;
  readonly share?: boolean;
  readonly lists?: string;
  readonly log?: string;
  readonly retry?: boolean;
  readonly redis?: string;
  readonly queue: string;
  readonly quiet?: boolean;
}

function questionOf(flags: BenchFlags): Question {
  if (flags.lists !== undefined) {
    throw new KempeError("unsupported", "a campaign takes lists from the instance files, and not from --lists");
  }
  return Object.fromEntries(Object.entries(flags).filter(([name]) => Object.hasOwn(QUESTION, name)));
}

async function plan(
  names: readonly string[],
  flags: BenchFlags,
  leaveOut: (member: Member) => void,
): Promise<PlannedRun[]> {
  const question = questionOf(flags);
  const seeds = flags.seeds ?? (flags.runs === undefined ? undefined : seedsUpTo(flags.runs));
  const cases = await casesOf(names, { ...flags, question, seeds, scratch: scratchFolder, warn: warnOf, leaveOut });
  const aimless = cases
    .filter((each) => !each.known && !colorsSought(each.question))
    .map(({ instance }) => instance.name);
  if (flags.toTarget && aimless.length > 0) {
    warnOf(`with no known value to stop at, these run to the end of their budget: ${aimless.join(", ")}`);
  }
  const defaults = (names.length === 1 && suites.get(names[0])?.defaults) || {};
  const design = {
    algorithms: flags.algorithm ?? defaults.algorithms,
    settings: flags.set ?? {},
    seeds: seeds ?? defaults.seeds ?? [1],
    threads: flags.threads,
    timeLimit: flags.time ?? (flags.iterations === undefined ? defaults.timeLimit : undefined),
    maxIterations: flags.iterations,
    target: flags.target ?? flags.toTarget,
    shuffle: flags.shuffle,
  };
  const runs = await planRuns(cases, design, (each) => algorithmsFor(each, flags.shuffle));
  return flags.share ? planSharing(runs, flags.log) : runs;
}

/** What the user must hear of a run at once. A solution that the catalog lacks is saved beside the log. */
function alertOf(key: string, run: FinishedRun, log = "."): string | undefined {
  if (!run.result) return `error: ${titleOf(run)}: ${run.error}`;
  const finding = findingOf(run, run.result);
  if (!finding || !run.solution) return undefined;
  const alert = `${HEADLINES[finding.kind]}: ${titleOf(run)}: ${finding.message}`;
  const path = join(dirname(log), `${run.instance.replace(/[^\w.-]/g, "_")}-${key.slice(0, 8)}.solution.json`);
  try {
    emit(jsonLine(run.solution), path);
    return `${alert}; saved as ${path}`;
  } catch (error) {
    return `${alert}; ${messageOf(error)}`;
  }
}

/** Does the runs that the log lacks. Returns all the planned runs that have finished. */
async function complete(
  planned: readonly PlannedRun[],
  log: Log | undefined,
  flags: BenchFlags,
): Promise<FinishedRun[]> {
  const finished = new Map(log?.runs);
  const logged = new Set([...finished.keys()].filter((key) => !flags.retry || finished.get(key)?.result));
  const pending = planned.filter(({ key }) => !logged.has(key));
  const resumed = pending.length < planned.length ? `, of which ${planned.length - pending.length} are in the log` : "";
  if (!flags.quiet) note(`${counted(planned.length, "run")}${resumed}`);
  const search = flags.share ? new LongSearch(finished.values()) : undefined;
  if (search) for (const line of restoreBest(search, planned, String(flags.log))) note(line);
  const signal = interruptSignal();
  const specs = pending.map(({ spec }) => spec);
  const { redis, queue, jobs } = flags;
  if (redis === undefined) warnIfCrowded(Math.min(jobs, pending.length) * flags.threads);
  const progress = new CampaignProgress(specs, redis === undefined ? jobs : undefined, Boolean(flags.quiet));
  let [count, solving] = [0, 0];
  const collect: Collect = ({ key, spec }, outcome) => {
    const run = { ...spec, ...outcome };
    log?.append(run);
    finished.set(key, run);
    count++;
    solving += run.result?.seconds ?? 0;
    progress.advance(spec);
    const alert = alertOf(key, run, flags.log);
    if (alert) progress.say(alert);
    const news = search?.add(run) && saveBest(search, spec, String(flags.log));
    if (news) progress.say(news);
  };
  try {
    if (redis === undefined) await runLocally(pending, { script: SOLVER_SCRIPT, jobs, signal, search }, collect);
    else {
      const campaign = sha256(flags.log === undefined ? randomUUID() : resolve(flags.log)).slice(0, 12);
      const warn = (message: string) => progress.say(`warning: ${message}`);
      await runOnQueue(
        await connect({ redis, queue }, warn),
        pending,
        { campaign, logged, signal, search, warn },
        collect,
      );
    }
  } finally {
    progress.stop();
  }
  if (!flags.quiet && count > 0) {
    note(`${counted(count, "run")} done in ${duration(progress.seconds)}, with ${duration(solving)} in the solvers`);
  }
  if (signal.aborted && log) note(`interrupted with ${pending.length - count} to go; the same command resumes`);
  return planned.flatMap(({ key, spec: { row } }) => {
    const run = finished.get(key);
    return run ? { ...run, row } : [];
  });
}

async function bench(names: readonly string[], flags: BenchFlags): Promise<void> {
  const writeReport = reportWriter(flags, flags.log === undefined ? [] : [flags.log]);
  if (flags.short && !names.some((name) => suites.get(name)?.hasShortForm)) {
    throw new KempeError("invalid-option", "--short applies only to the suite of a paper");
  }
  const leftOut = new Set<string | undefined>();
  const planned = await plan(names, flags, ({ row }) => leftOut.add(row?.title));
  const inputs = new Set(planned.flatMap(({ instance }) => instance.files));
  if ([...inputs].some((input) => isSameFile(input, flags.output))) {
    throw new KempeError("invalid-option", `the report would replace the instance ${flags.output}`);
  }
  if (flags.compare) checkPair(flags.compare, [...new Set(planned.map(({ spec }) => spec.configuration))]);
  const log = flags.log === undefined ? undefined : await Log.open(flags.log);
  warn(log?.warnings);
  const runs = await complete(planned, log, flags).finally(() => log?.close());
  if (runs.length > 0) await writeReport(runs, leftOut);
  const faulty = runs.some((run) => !run.result || findingOf(run, run.result)?.kind === "contradiction");
  if (faulty) process.exitCode = EXIT.fault;
}

export function define(command: Command): void {
  command
    .argument("<suite-or-files...>", `instance files, or suites: ${SUITE_NAMES}`)
    .option("--dir <folder>", "where the instances are (default: the cache of `kempe fetch`)");
  addSelectionFlags(command)
    .option("--short", "run only the short form of a paper's suite, as `papers` does for all")
    .option("-a, --algorithm <names>", "the algorithms, with commas between them (default: auto)", listFlag)
    .option("--set <key=values>", "values to try for a parameter; may be repeated", sweepFlag)
    .option("--seeds <list>", "the seeds, as in 1-10,15 (default: 1)", seedsFlag)
    .addOption(new Option("--runs <n>", "the seeds 1 to n").argParser(integerFlag(1, 1e6)).conflicts("seeds"))
    .option("-t, --time <seconds>", "the time limit of a run (default: 10, or none with --iterations)", secondsFlag)
    .option("--iterations <n>", "the iteration budget of a run, which makes it repeatable", integerFlag(1))
    .option("--threads <n>", "the threads of a run", integerFlag(1, 256), 1)
    .option("-j, --jobs <n>", "the runs to do at once", integerFlag(1, 1024), 1)
    .option("--to-target", "stop each run at the best known value")
    .addOption(
      new Option("--target <value>", "stop each run at this value").argParser(numberFlag).conflicts("toTarget"),
    )
    .option("--shuffle", "renumber the vertices at random, by the seed of each run")
    .addOption(
      new Option("--share", "make the runs one long search: each starts from what the log holds").conflicts("compare"),
    )
    .option("--log <file>", "append each run to this file, and skip the runs that it holds")
    .option("--retry", "repeat the logged runs that ended in an error")
    .addOption(new Option("--redis <url>", "queue the runs for `kempe worker` on this server").conflicts("jobs"))
    .option("--queue <name>", "the queue on that server", "runs");
  addProblemFlags(addReportFlags(command))
    .option("--clique", "look for a largest clique")
    .option("-q, --quiet", "print no progress")
    .action(bench);
  command.options.find((option) => option.long === "--lists")?.hideHelp();
}
