// Graphs from files. Only the reader that a file needs is loaded.

import { checkOption } from "../engine/options.js";
import { formatOf } from "../formats/detect.js";
import { readDimacs } from "../formats/dimacs.js";
import { checkApplicable, opened } from "../formats/open.js";
import { checkReadOptions, type FileGraph, onlyGraph, type ReadOptions } from "../formats/reader.js";
import type { Source } from "../formats/source.js";
import { openSource } from "./files.js";
import { tripleOf, weightFileOf } from "./problem-files.js";

async function readTriple(source: Source): Promise<FileGraph> {
  const paths = tripleOf(source.name);
  if (!paths) throw source.error("a list coloring in this format is three files: NAME.graph, NAME.cost and NAME.list");
  const { readListTriple } = await import("../formats/list-triple.js");
  return readListTriple(await openSource(paths[0]), await openSource(paths[1]), await openSource(paths[2]));
}

/** The graphs of an open file, each read when it is asked for. */
export async function graphsIn(file: Source, options: ReadOptions = {}): Promise<Iterable<FileGraph>> {
  const source = await opened(file, options);
  const format = formatOf(source, options.format);
  checkApplicable(source, format, options);
  if (format === "list-triple") return [await readTriple(source)];
  const graphs =
    format === "dimacs"
      ? readDimacs(source)
      : (await import("../formats/parse.js")).graphsOf(source, { ...options, format });
  const weights = format.startsWith("dimacs") && file.name !== "stdin" ? weightFileOf(file.name) : undefined;
  if (weights === undefined) return graphs;
  const { withWeightFile } = await import("../formats/weights.js");
  return withWeightFile([...graphs], () => openSource(weights));
}

function open(path: string | URL, options: ReadOptions): Promise<Source> {
  checkReadOptions(options);
  if (path instanceof URL && path.protocol === "file:")
    return openSource(process.getBuiltinModule("node:url").fileURLToPath(path));
  checkOption("path", path ?? null, typeof path === "string", "a string or a file URL");
  return openSource(String(path));
}

/** Reads every graph of a file, or of standard input for `-`. */
export async function readGraphs(path: string | URL, options: ReadOptions = {}): Promise<FileGraph[]> {
  return [...(await graphsIn(await open(path, options), options))];
}

/** Reads the one graph of a file, or of standard input for `-`. */
export async function readGraph(path: string | URL, options: ReadOptions = {}): Promise<FileGraph> {
  const source = await open(path, options);
  return onlyGraph(source, await graphsIn(source, options), "readGraphs or `kempe solve`");
}
