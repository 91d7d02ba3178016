// `kempe info`: the size and shape of each graph in a file, and bounds that take next to no time. For a
// frequency problem, its size.
import type { Command } from "commander";
import { colorSync } from "../coloring/color-sync.js";
import { formatOf } from "../formats/detect.js";
import { opened } from "../formats/open.js";
import type { FileGraph, ReadOptions } from "../formats/reader.js";
import { degree, density, type Graph, isHeavy, RowReader } from "../graph/graph.js";
import { LabeledGraph } from "../graph/labeled-graph.js";
import { bitOf, byteOf, rowOf, setOf, wordsOf } from "../graph/matrix.js";
import { largestFirstOrder } from "../graph/orders.js";
import { openSource } from "../node/files.js";
import { graphsIn } from "../node/graphs.js";
import { addReadFlags } from "./flags.js";
import { emit, jsonLine, warn } from "./output.js";
import { openInput } from "./problems/input.js";
import { frequency, isOfKind } from "./problems/kinds.js";

function componentSizes(graph: Graph): number[] {
  const { vertexCount } = graph;
  const rows = new RowReader(graph);
  const neighbors = rows.list;
  const seen = new Uint8Array(vertexCount);
  const queue = new Int32Array(vertexCount);
  const sizes: number[] = [];
  for (let root = 0; root < vertexCount; root++) {
    if (seen[root]) continue;
    let size = 1;
    queue[0] = root;
    seen[root] = 1;
    for (let next = 0; next < size && size < vertexCount; next++) {
      for (let i = rows.open(queue[next]); i < rows.end; i++) {
        if (!seen[neighbors[i]]) queue[size++] = neighbors[i];
        seen[neighbors[i]] = 1;
      }
    }
    sizes.push(size);
  }
  return sizes;
}

/**
 * The number of colors, if a greedy clique meets the degree bound of Welsh and Powell (1967). That settles a huge group
 * without the copy of its matrix that DSATUR works on.
 */
function evidentColors(graph: Graph): number | undefined {
  const { bits, vertexCount } = graph;
  if (!bits || !isHeavy(graph)) return undefined;
  const order = largestFirstOrder(graph);
  const candidates = setOf(vertexCount, order);
  const words = wordsOf(candidates);
  let [clique, enough] = [0, 0];
  for (const [rank, v] of order.entries()) {
    enough = Math.max(enough, 1 + Math.min(rank, degree(graph, v)));
    if ((candidates[byteOf(v)] & bitOf(v)) === 0) continue;
    clique++;
    const row = wordsOf(rowOf(bits, vertexCount, v));
    for (let i = 0; i < words.length; i++) words[i] &= row[i];
  }
  return clique === enough ? clique : undefined;
}

function factsOf(graph: FileGraph, format: string) {
  const { structure, labels, vertexCount, edgeCount, constraints } = graph;
  const degrees = Int32Array.from(labels, (_, v) => degree(structure, v)).sort();
  const sizes = componentSizes(structure);
  const evident = evidentColors(structure);
  const { lowerBound, value } = evident
    ? { lowerBound: evident, value: evident }
    : colorSync(new LabeledGraph(structure, labels), { algorithm: "dsatur", timeLimit: 60 });
  return {
    format,
    reading: graph.reading ?? null,
    vertices: vertexCount,
    edges: edgeCount,
    density: density(structure),
    minDegree: degrees[0] ?? 0,
    medianDegree: degrees[vertexCount >> 1] ?? 0,
    meanDegree: vertexCount && (2 * edgeCount) / vertexCount,
    maxDegree: degrees.at(-1) ?? 0,
    components: sizes.length,
    largestComponent: sizes.reduce((largest, size) => Math.max(largest, size), 0),
    isolatedVertices: sizes.filter((size) => size === 1).length,
    lowerBound,
    upperBound: value,
    constraints: Object.entries(constraints ?? {}).flatMap(([name, table]) => (table ? [name] : [])),
    warnings: graph.warnings,
  };
}

function describe(facts: ReturnType<typeof factsOf>): string {
  const { lowerBound, upperBound, constraints } = facts;
  const range = lowerBound === upperBound ? `${lowerBound}` : `${lowerBound} to ${upperBound ?? facts.maxDegree + 1}`;
  const rows = {
    format: facts.format,
    ...(facts.reading && { reading: facts.reading }),
    vertices: facts.vertices,
    edges: facts.edges,
    density: Number(facts.density.toPrecision(3)),
    degrees: `${facts.minDegree} to ${facts.maxDegree}, median ${facts.medianDegree}, mean ${facts.meanDegree.toFixed(1)}`,
    components: `${facts.components} (the largest has ${facts.largestComponent} vertices; ${facts.isolatedVertices} isolated)`,
    colors: `${range}${constraints.length > 0 ? `, without the file's ${constraints.join(" and ")}` : ""}`,
  };
  return tableOf(rows);
}

function tableOf(rows: Readonly<Record<string, unknown>>): string {
  return Object.entries(rows)
    .map(([name, value]) => `${name.padEnd(12)}${value}\n`)
    .join("");
}

async function info(path: string, flags: ReadOptions & { json?: boolean }): Promise<void> {
  const input = await openInput(path);
  if (isOfKind(frequency, input, flags.format)) {
    const { facts, rows } = await (await import("./frequency-file.js")).frequencyFacts(input, flags);
    warn(facts.warnings);
    emit(flags.json ? jsonLine(facts) : tableOf(rows));
    return;
  }
  const source = await opened(input.source ?? (await openSource(path)), flags);
  const format = formatOf(source, flags.format);
  let separator = "";
  for (const graph of await graphsIn(source, flags)) {
    warn(graph.warnings);
    const facts = factsOf(graph, format);
    if (!emit(flags.json ? jsonLine(facts) : separator + describe(facts))) return;
    separator = "\n";
  }
}

export function define(command: Command): void {
  addReadFlags(command.argument("<file>", "a graph or a frequency problem; - is standard input"))
    .option("--json", "print one JSON object for each graph")
    .action(info);
}
