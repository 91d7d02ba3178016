import { runSync } from "../engine/run.js";
import { KempeError, show } from "../errors.js";
import { combinatorialProver } from "./auto/combinatorial.js";
import type { ColorOf } from "./input/options.js";
import type { ColoringInput } from "./input/subject.js";
import type { ColorName } from "./model/palette.js";
import type { ColoringAlgorithm } from "./model/problem.js";
import { checkOptions } from "./question.js";
import { syncAlgorithms } from "./sync-algorithms.js";
import { type ColoringResult, type ColorOptions, coloringTask } from "./task.js";
import { syncVariants } from "./variants/sync.js";
import { autoOf } from "./variants/variant.js";

const algorithms: readonly ColoringAlgorithm[] = [
  autoOf(syncVariants, { prover: combinatorialProver }),
  ...syncAlgorithms,
];

const ASYNC_OPTIONS = ["proof", "forbidden", "objective", "weights", "classes", "star", "acyclic"];

function refuse(option: string): never {
  throw new KempeError("unsupported", `${option} needs the asynchronous color()`);
}

/** `color` on the calling thread, with a default limit of one second and without the SAT and LP solvers. */
export function colorSync<
  Label,
  Color extends ColorName = never,
  Fixed extends ColorName = Color,
  Priced extends ColorName = Color,
>(
  graph: ColoringInput<Label>,
  options: ColorOptions<Label, Color, Fixed, Priced> = {},
): ColoringResult<Label, ColorOf<Color | Priced, Fixed>> {
  const name = options?.algorithm;
  if (typeof name === "string" && !algorithms.some((algorithm) => algorithm.name === name)) {
    const names = algorithms.map((algorithm) => algorithm.name).join(", ");
    const others = "the SAT and LP methods and the other heuristics need the asynchronous color()";
    throw new KempeError("invalid-option", `colorSync has no algorithm ${show(name)}; choose from ${names}; ${others}`);
  }
  for (const option in options) if (ASYNC_OPTIONS.includes(option)) refuse(option);
  checkOptions(syncVariants, options);
  const task = coloringTask<Label, ColorOf<Color | Priced, Fixed>>(graph, options, algorithms, syncVariants);
  if (task.question.subject.constraints?.forbidden) refuse("forbidden");
  return runSync(task, options);
}
