// Where a command's words go: results to standard output or a file, and all else to standard error.

import { KempeError, show } from "../errors.js";
import { extensionOf } from "../formats/source.js";
import { codeOf, ioError } from "../node/files.js";
import { batches, type Text, writeAtomically } from "../node/write.js";

export const EXIT = { solved: 0, fault: 1, badInput: 2, rejected: 3, unsolved: 4, interrupted: 130 } as const;

const { writeSync } = process.getBuiltinModule("node:fs");

export const isClosedPipe = (error: unknown): boolean => ["EPIPE", "EOF", "ECONNRESET"].includes(codeOf(error));

/** Writes in full before it returns, so that errors arrive in order. Returns false if the reader has left. */
function writeFully(descriptor: number, text: string): boolean {
  const bytes = Buffer.from(text);
  for (let at = 0; at < bytes.length; ) {
    try {
      at += writeSync(descriptor, bytes, at);
    } catch (error) {
      if (isClosedPipe(error)) return false;
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
  return true;
}

/** One line on standard error. Control characters, which a file's labels could bring, are made visible. */
export function note(line: string): void {
  try {
    writeFully(2, `${line.replace(/[^\P{Cc}\n\t]/gu, "\ufffd")}\n`);
  } catch {
    // There is nowhere left to report to, and the result may still get through.
  }
}

export function warn(warnings: readonly string[] = []): void {
  for (const warning of warnings) note(`warning: ${warning}`);
}

/** Writes a file atomically, or standard output without a path or for `-`. Returns false if a pipe was closed. */
export function emit(text: Text, path?: string): boolean {
  if (path !== undefined && path !== "-") {
    writeAtomically(path, text);
    return true;
  }
  for (const batch of batches(text)) {
    try {
      if (!writeFully(1, batch)) return false;
    } catch (cause) {
      throw ioError("write", "standard output", cause);
    }
  }
  return true;
}

/** A value as one line of JSON. */
export function jsonLine(value: unknown): string {
  return `${JSON.stringify(value)}\n`;
}

const OUTPUT_EXTENSIONS = new Map([
  ...["json", "csv", "dot", "graphml", "svg", "geojson", "topojson"].map((name) => [name, name] as const),
  ["jsonl", "json"],
  ["gv", "dot"],
  ["ass", "cost259"],
]);

/** Extensions that promise a format in which no solution is written. */
const FOREIGN_EXTENSION = /^(xls[xm]?|ods|tsv|xml|gml|gexf|ya?ml|html?|md|pdf|png|jpe?g)$/;

/** The format that `--json` or the extension of `--output` asks for. Any other extension gets the first of `formats`. */
export function outputFormat(flags: { json?: boolean; output?: string }, formats: readonly string[]): string {
  const extension = extensionOf(flags.output ?? "");
  const named = OUTPUT_EXTENSIONS.get(extension);
  if (flags.json && named && named !== "json") {
    throw new KempeError("invalid-option", `--json contradicts the extension of ${flags.output}`);
  }
  const format = flags.json ? "json" : (named ?? formats[0]);
  const choices = `choose from ${[...formats, "json"].join(", ")}`;
  if (format !== "json" && !formats.includes(format)) {
    throw new KempeError("unsupported", `this result has no ${format} form; ${choices}`);
  }
  if (FOREIGN_EXTENSION.test(extension)) {
    warn([`this result has no ${extension} form, so ${flags.output} gets ${format} text; ${choices}`]);
  }
  return format;
}

/** The error for a `--to`, or else an extension, that names none of the formats that a command writes. */
export function unknownTarget(to: string | undefined, output: string, choices: readonly string[]): KempeError {
  const cause = to ? `unknown format ${show(to)}` : `the extension of ${output} names no format`;
  return new KempeError("invalid-option", `${cause}; pass --to with one of ${choices.join(", ")}`);
}

export function exitCodeFor(status: string): number {
  return status === "infeasible" || status === "unbounded"
    ? EXIT.rejected
    : status === "unknown"
      ? EXIT.unsolved
      : EXIT.solved;
}
