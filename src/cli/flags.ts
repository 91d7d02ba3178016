// The flags that several commands share.

import { type Command, InvalidArgumentError, Option } from "commander";
import { variantOptions } from "../coloring/variants/index.js";
import type { RunOptions } from "../engine/options.js";

/** A parser for a flag whose value is an integer in a range. */
export function integerFlag(min: number, max = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = text.trim() ? Number(text) : Number.NaN;
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    const range = max < Number.MAX_SAFE_INTEGER ? `from ${min} to ${max}` : `of at least ${min}`;
    throw new InvalidArgumentError(`It must be an integer ${range}.`);
  };
}

export function secondsFlag(text: string): number {
  if (text.trim() && Number(text) >= 0) return Number(text);
  throw new InvalidArgumentError("It must be a number of seconds, 0 or more.");
}

function distanceFlag(text: string): number {
  if (text.trim() && Number.isFinite(Number(text)) && Number(text) >= 0) return Number(text);
  throw new InvalidArgumentError("It must be a distance, 0 or more.");
}

/** A parser for a repeatable KEY=VALUE flag. */
export function settingFlag(text: string, earlier: Readonly<Record<string, string>> = {}): Record<string, string> {
  const at = text.indexOf("=");
  if (at < 1) throw new InvalidArgumentError("It must have the form KEY=VALUE.");
  return { ...earlier, [text.slice(0, at)]: text.slice(at + 1) };
}

export interface RunFlags {
  readonly algorithm?: string;
  readonly set?: Readonly<Record<string, string>>;
  readonly time?: number;
  readonly iterations?: number;
  readonly seed?: number;
  readonly threads?: number;
}

export interface OutputFlags {
  readonly json?: boolean;
  readonly output?: string;
  readonly quiet?: boolean;
}

export function addRunFlags(command: Command): Command {
  return command
    .option("-a, --algorithm <name>", "the algorithm; `kempe algorithms` lists them (default: auto)")
    .option("--set <key=value>", "a parameter of the algorithm; may be repeated", settingFlag)
    .option("-t, --time <seconds>", "the time limit (default: 10, or none with --iterations)", secondsFlag)
    .option("--iterations <n>", "the iteration budget, which makes a one-thread run repeatable", integerFlag(1))
    .option("--seed <n>", "the random seed (default: 1)", integerFlag(0))
    .option("--threads <n>", "the number of threads", integerFlag(1, 256));
}

export function runOptionsOf({ algorithm, set, time, iterations, seed, threads }: RunFlags): RunOptions {
  const options = { algorithm, parameters: set, timeLimit: time, maxIterations: iterations, seed, threads };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

export function addOutputFlags(command: Command): Command {
  return command
    .option("--json", "print the result as one JSON object")
    .option("-o, --output <file>", "write the result to a file, in the format of its extension")
    .option("-q, --quiet", "print no progress and no summary");
}

/** The flags of `ReadOptions`. */
export function addReadFlags(command: Command): Command {
  return command
    .option("--format <name>", "the format of the input (default: recognized from content and extension)")
    .option("--header", "the first row of a table names its columns")
    .option("--no-header", "the first row of a table is data")
    .option("--delimiter <character>", "what separates the cells of a table: a character, tab or space")
    .option(
      "--columns <a,b>",
      "the two columns of a table to read, by name or number; for groups, the group and the item",
    )
    .option("--where <column>", "read only the rows without 0 or no in this column; or COLUMN=VALUE, or COLUMN!=VALUE")
    .option("--verbatim", "take each cell as it is written: no placeholders, no totals, and 2.0 is not 2")
    .option(
      "--encoding <name>",
      "the encoding of the text, such as shift_jis or windows-1251 (default: UTF-8 or UTF-16)",
    )
    .option("--sheet <name>", "the sheet of a workbook, by name or number (default: the first with data)")
    .addOption(
      new Option("--touching <how>", "the least that neighbors on a map share (default: edge)").choices([
        "edge",
        "point",
      ]),
    )
    .option("--property <name>", "the property that names the regions of a map (default: their id)")
    .option("--dissolve", "the features of a map that have one name are one region")
    .option("--layer <name>", "the object of a topology (default: the one with the most regions)")
    .option(
      "--snap <distance>",
      "borders this close touch, in the map's units (default: within rounding)",
      distanceFlag,
    );
}

/** The flags of `ProblemFlags`, but for `--start`. */
export function addProblemFlags(command: Command): Command {
  addReadFlags(command)
    .option("-k, --colors <k>", "use at most this many colors", integerFlag(1))
    .option("--lists <file>", "the allowed colors of each vertex, as CSV or JSON");
  for (const [name, option] of Object.entries(variantOptions)) {
    if (name === "objective") continue;
    if (option.type === "integer") command.option(`--${name} <n>`, option.help, integerFlag(option.min, option.max));
    else command.option(option.type === "boolean" ? `--${name}` : `--${name} <name>`, option.help);
  }
  return addDemandsFlag(
    command.option(
      "--objective <name>",
      "what to minimize: colors, weight (a class costs its heaviest vertex) or uncolored (with -k); for a frequency problem: order, span, highest or cost; for a matching: maximum, maximum-weight or minimum-weight-perfect",
    ),
  );
}

export function addDemandsFlag(command: Command): Command {
  return command.option("--demands", "for a GEOM file: give each vertex its demand of channels");
}
