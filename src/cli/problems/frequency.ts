// Frequency problems, from a CELAR folder or from one file.
import { unconfirmedInWords } from "../../engine/claims.js";
import { KempeError } from "../../errors.js";
import { decoded } from "../../formats/encoding.js";
import { readCelar } from "../../formats/frequency/celar.js";
import { writeAssignment } from "../../formats/frequency/cost259/assignment.js";
import { CELAR_FILE, TEXT_FORMATS } from "../../formats/frequency/detect.js";
import { type FilePlan, readPlanFile, writePlanLines, writePlanTable } from "../../formats/frequency/plan.js";
import type { FrequencyInput, Objective } from "../../formats/frequency/schema.js";
import { openedBeside } from "../../formats/open.js";
import type { Source } from "../../formats/source.js";
import { counted } from "../../formats/text.js";
import { algorithms } from "../../frequency/algorithms.js";
import { assignFrequencies, type FrequencyResult, type Plan } from "../../frequency/assign.js";
import { type FrequencyObjective, MAX_VIOLATIONS, type Violation } from "../../frequency/model.js";
import { type FrequencyFile, readFrequencyFile } from "../../frequency/parse.js";
import { parsedPlanOf } from "../../frequency/plan-files.js";
import { readModel } from "../../frequency/read.js";
import { describeViolation } from "../../frequency/separation/check.js";
import { KEPT, keepsCarriers, unconditional } from "../../frequency/unchangeable.js";
import { type PlanVerifyOptions, verifyFrequencies } from "../../frequency/verify.js";
import { isFolder, openSource } from "../../node/files.js";
import { celarFilesIn } from "../../node/problem-files.js";
import type { Answer, Handler, Problem, ProblemFlags, ProblemInput, Verdict } from "./handler.js";
import { offering } from "./interim.js";

const { dirname } = process.getBuiltinModule("node:path");

/** The reasons that a verdict's message spells out. */
const SHOWN_REASONS = 5;

async function readFolder(folder: string, encoding: string | undefined): Promise<FrequencyInput> {
  const files = celarFilesIn(folder);
  const optional = async (stem: string): Promise<Source | undefined> => {
    const file = files.find((each) => CELAR_FILE.exec(each)?.[1].toLowerCase() === stem);
    return file === undefined ? undefined : decoded(await openSource(file), encoding);
  };
  const required = async (stem: string): Promise<Source> => {
    const source = await optional(stem);
    if (source) return source;
    throw new KempeError("invalid-input", `${folder}: a CELAR folder needs a file ${stem}.txt`);
  };
  return readCelar({
    var: await required("var"),
    dom: await required("dom"),
    ctr: await required("ctr"),
    cst: await optional("cst"),
  });
}

export async function readFrequencyInput(
  { path, source }: ProblemInput,
  { format, demands, encoding }: ProblemFlags,
): Promise<FrequencyFile> {
  if (format === "celar" || (format === undefined && (!source || CELAR_FILE.test(path)))) {
    if (demands) throw new KempeError("unsupported", "--demands applies only to a GEOM file");
    return {
      problem: await readFolder(isFolder(path) ? path : dirname(path), encoding),
      format: "celar",
      warnings: [],
    };
  }
  return readFrequencyFile(source ?? (await openSource(path)), {
    format: TEXT_FORMATS.find((each) => each === format),
    demands,
    encoding,
  });
}

interface Worth {
  readonly value: number | null;
  readonly total?: number;
  readonly violations: readonly Violation[];
}

function inWords(objective: FrequencyObjective, { value, total, violations }: Worth): string {
  return {
    order: counted(value ?? 0, "frequency", "frequencies"),
    span: `span ${value}`,
    highest: `highest frequency ${value}`,
    cost: `cost ${value} from ${counted(violations.length, "violation")}${violations.length < MAX_VIOLATIONS ? "" : " or more"}`,
    interference: `largest interference ${value}, total ${total}`,
  }[objective];
}

function verify(
  problem: FrequencyInput,
  options: PlanVerifyOptions,
  objective: FrequencyObjective,
  file: FilePlan,
): Verdict {
  const { claims } = file;
  const verdict = verifyFrequencies(problem, parsedPlanOf(file), options);
  const { valid, value, lowerBound, reasons, unconfirmed } = verdict;
  if (!valid) {
    const message = reasons.slice(0, SHOWN_REASONS).join("; ") + (reasons.length > SHOWN_REASONS ? "; and more" : "");
    return { ...verdict, message };
  }
  const optimal = lowerBound === value && verdict.total === undefined;
  const parts = [
    value === null ? "there is no plan" : inWords(objective, verdict),
    (claims.objective ?? objective) !== objective && `the claims are about the objective ${claims.objective}`,
    value !== null && lowerBound && `the lower bound ${lowerBound} holds${optimal ? ", so this is optimal" : ""}`,
  ];
  const doubts = unconfirmedInWords(unconfirmed, { ...claims, bound: claims.lowerBound });
  return { ...verdict, message: parts.filter(Boolean).join("; ") + doubts };
}

async function problemOf({ problem, warnings }: FrequencyFile, flags: ProblemFlags): Promise<Problem> {
  const chosen = flags.objective as Objective | undefined;
  const { objective, description, name, labels, demands, doubts = [] } = readModel(problem, chosen);
  const earlier = flags.start === undefined ? undefined : await openedBeside(await openSource(flags.start), flags);
  const startFile = earlier && readPlanFile(earlier, { name, labels, demands });
  const start = startFile && parsedPlanOf(startFile);
  const answerOf = (result: FrequencyResult): Answer => {
    // An interim result lacks the library's warnings.
    const kept = start?.unchangeable && !keepsCarriers(result) ? [KEPT] : [];
    Object.assign(result, { warnings: [...warnings, ...(startFile?.warnings ?? []), ...kept, ...result.warnings] });
    const valueText = inWords(objective, result);
    const write = async (format: string) => {
      const stated = unconditional(result);
      if (format === "svg") return (await import("../../pictures/spectrum.js")).drawSpectrum(stated, { valueText });
      if (format === "cost259") return writeAssignment(stated, name, start?.unchangeable);
      if (format === "csv") return writePlanTable(result);
      const comments = result.violations.map((violation) => `cost ${violation.cost}: ${describeViolation(violation)}`);
      if (result.total !== undefined) comments.push(`total ${result.total}`);
      return writePlanLines(stated, comments);
    };
    return { result, valueText, write };
  };
  return {
    description,
    async solve(options) {
      const onProgress = offering<Plan>(options, (result) => {
        const { violations, total } = verifyFrequencies(problem, result.assignment, { objective: chosen });
        return answerOf(Object.assign(result, { objective, violations }, total !== undefined && { total }));
      });
      return answerOf(await assignFrequencies(problem, { ...options, objective: chosen, start, onProgress }));
    },
    verify(source, timeLimit) {
      const file = readPlanFile(source, { name, labels, demands });
      const verdict = verify(problem, { objective: chosen, timeLimit }, objective, file);
      return { ...verdict, warnings: [...warnings, ...doubts, ...(file.warnings ?? [])] };
    },
  };
}

export const handler: Handler = {
  flags: ["objective", "demands", "start", "encoding"],
  outputs: ["dimacs", "csv", "svg", "cost259"],
  algorithms,
  load: async (input, flags) => [await problemOf(await readFrequencyInput(input, flags), flags)],
};
