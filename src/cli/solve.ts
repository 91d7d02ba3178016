// `kempe solve`: one result for each problem in a file.

import type { Command } from "commander";
import { KempeError } from "../errors.js";
import { isSameFile } from "../node/files.js";
import { filesOf } from "../node/problem-files.js";
import { checkWritable } from "../node/write.js";
import { textOf } from "./answer-text.js";
import { deliver } from "./deliver.js";
import {
  addOutputFlags,
  addProblemFlags,
  addRunFlags,
  type OutputFlags,
  type RunFlags,
  runOptionsOf,
} from "./flags.js";
import { EXIT, exitCodeFor, note, outputFormat, warn } from "./output.js";
import type { Answer, ProblemFlags } from "./problems/handler.js";
import { loadProblems } from "./problems/load.js";
import type { ProvenAnswer } from "./problems/proof-notes.js";
import { compact, type Glimpse, interruptSignal, watch } from "./progress.js";
import { checkProofFlag, type ProofFlags, writeCertificates } from "./proof-file.js";

interface SolveFlags extends RunFlags, OutputFlags, ProblemFlags, ProofFlags {
  readonly svg?: string;
}

function summaryOf({ result, valueText = `value ${result.value}` }: Answer): string {
  const { status, lowerBound, conflicts, proof, algorithm, iterations, seconds } = result;
  const bound = Number.isFinite(lowerBound) ? `, lower bound ${lowerBound}` : "";
  const finding = {
    optimal: `${valueText}${proof ? ` (proof: ${proof.kind})` : ""}`,
    feasible: `${valueText}${bound}; not proven optimal`,
    infeasible: `${proof?.cause ?? "there is no solution"}${bound}${proof ? ` (proof: ${proof.kind})` : ""}`,
    unbounded: proof?.cause ?? "there is no finite optimum",
    unknown: `no solution within the budget${bound}${conflicts ? `, fewest conflicts ${conflicts}` : ""}`,
  }[status];
  const steps = iterations && `${compact(iterations)} ${iterations === 1 ? "iteration" : "iterations"}`;
  const effort = [algorithm, steps, seconds && `${seconds.toFixed(2)} s`];
  return [`${status}: ${finding}`, effort.filter(Boolean).join(", ")].filter(Boolean).join("; ");
}

/** Each item, and whether it is one of several. */
function* withCompany<Item>(items: Iterable<Item>): Generator<[Item, boolean]> {
  const iterator = items[Symbol.iterator]();
  for (let current = iterator.next(), several = false; !current.done; ) {
    const next = iterator.next();
    several ||= !next.done;
    yield [current.value, several];
    current = next;
  }
}

/** Refuses, before any search, an output that cannot be written or that would replace a part of the problem. */
function checkTargets(targets: readonly (string | undefined)[], inputs: readonly (string | undefined)[]): void {
  for (const target of targets) {
    if (target === undefined) continue;
    checkWritable(target);
    if (!inputs.some((input) => isSameFile(input, target))) continue;
    throw new KempeError("invalid-option", `${target} holds the problem; write the solution to another file`);
  }
}

function checkOwnFile(flag: string, target: string | undefined, others: readonly (string | undefined)[]): void {
  if (target === undefined || !others.some((other) => other === target || isSameFile(other, target))) return;
  throw new KempeError("invalid-option", `${flag} needs a file of its own`);
}

/** `kindName` forces a kind of problem, as `kempe clique` does. */
export async function solveFile(path: string, flags: SolveFlags, kindName?: string): Promise<void> {
  const file = flags.output === "-" ? undefined : flags.output;
  checkTargets([file, flags.svg, flags.proof], [...filesOf(path, true), flags.lists]);
  checkOwnFile("--proof", flags.proof, [file ?? "-", flags.svg, flags.start]);
  checkOwnFile("--svg", flags.svg, [file, flags.start]);
  const { kind, handler, problems } = await loadProblems(path, flags, kindName);
  checkProofFlag(flags, kind);
  const format = outputFormat(flags, handler.outputs);
  if (flags.svg !== undefined && !handler.outputs.includes("svg")) {
    throw new KempeError("unsupported", `--svg does not apply to a ${kind} problem`);
  }
  const signal = interruptSignal();
  const options = runOptionsOf(flags);
  const kept =
    file === undefined
      ? undefined
      : await (await import("./solution-file.js")).SolutionFile.open(file, format, [...problems], options, flags.start);
  let [count, exitCode]: number[] = [0, EXIT.solved];
  let last: Answer | undefined;
  const certificates: object[] = [];
  try {
    for (const [problem, several] of withCompany(kept?.problems ?? problems)) {
      if (several && (flags.svg !== undefined || !["json", "dimacs", "dot"].includes(format))) {
        throw new KempeError("unsupported", `${path} holds several problems, which need DIMACS, JSON or DOT output`);
      }
      if (count > 0 && signal.aborted) break;
      count++;
      if (!flags.quiet) note(`${path === "-" ? "stdin" : path}${several ? ` #${count}` : ""}: ${problem.description}`);
      const answer: ProvenAnswer = await watch(flags, ({ onProgress: show }) => {
        const onProgress = (glimpse: Glimpse): void => {
          show?.(glimpse);
          kept?.offer(glimpse);
        };
        return problem.solve({ ...options, signal, onProgress: kept ? onProgress : show });
      });
      warn(answer.result.warnings);
      for (const line of flags.quiet ? [] : [summaryOf(answer), ...(answer.notes ?? [])]) note(line);
      if (answer.certificate) certificates.push(answer.certificate);
      exitCode = Math.max(exitCode, exitCodeFor(answer.result.status));
      if (kept) await kept.add(answer);
      else if (!(await deliver(await textOf(answer, format)))) break;
      last = answer;
      // Easy problems are solved without a turn of the event loop, which is where a signal arrives.
      if (several) await new Promise(setImmediate);
    }
  } finally {
    kept?.stop();
  }
  if (count === 0) throw new KempeError("invalid-input", `${path}: there is no problem in it`);
  await kept?.finish();
  if (flags.proof !== undefined) await deliver(writeCertificates(certificates), flags.proof);
  // The picture comes last, so that a failure to draw it does not cost the solution.
  if (flags.svg !== undefined && last) await deliver(await last.write("svg"), flags.svg);
  process.exitCode = exitCode;
}

export function define(command: Command): void {
  command.argument("<file>", "a graph, a frequency problem or a network; - is standard input");
  addOutputFlags(addProblemFlags(addRunFlags(command)))
    .option("--start <solution>", "go on from an earlier solution, complete or partial")
    .option("--proof <file>", "also write a certificate of the lower bound, which verify --proof rechecks")
    .option("--svg <file>", "also draw the solution")
    .action((path, flags) => solveFile(path, flags));
}
