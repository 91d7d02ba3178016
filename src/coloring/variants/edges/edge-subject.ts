// The edges of a graph as the things to color. The edges at each vertex are a group.

import { KempeError, show } from "../../../errors.js";
import { degree, type Graph, neighborsOf } from "../../../graph/graph.js";
import { positionOf } from "../../../graph/sorted.js";
import { type ColoringInput, derivedGraph, graphOf, subjectOf, textFinder } from "../../input/subject.js";
import { estimateEntries, type Groups, MAX_ENTRIES, membersOf, type Sets, tooManyPairs } from "../../model/groups.js";
import type { NumberedGraph, Subject } from "../../model/question.js";
import { multigraphOf, repeatWarnings } from "./repeats.js";

export type Edge<Label> = readonly [Label, Label];

/** Groups with fewer members in all are listed without a look at the size of their graph. */
const FEW_ENTRIES = 2 ** 22;

function numberEdges(graph: Graph): NumberedGraph {
  const { vertexCount, offsets, neighbors } = graph;
  const [ends, edges] = [new Int32Array(neighbors.length), new Int32Array(neighbors.length)];
  const next = offsets.slice();
  for (let v = 0, edge = 0; v < vertexCount; v++) {
    for (let i = next[v]; i < offsets[v + 1]; i++, edge++) {
      ends[2 * edge] = v;
      ends[2 * edge + 1] = neighbors[i];
      edges[i] = edges[next[neighbors[i]]++] = edge;
    }
  }
  return { vertexCount, edgeCount: graph.edgeCount, offsets, neighbors, ends, edges };
}

/** More than one only in a multigraph. They have consecutive numbers. */
function edgesBetween({ offsets, neighbors, edges }: NumberedGraph, u: number, v: number): number[] {
  const found: number[] = [];
  const end = offsets[u + 1];
  for (let at = positionOf(neighbors, v, offsets[u], end); at < end && neighbors[at] === v; at++) found.push(edges[at]);
  return found;
}

/** The edges at each vertex. */
export function starsOf({ offsets, edges }: NumberedGraph): Sets {
  return { offsets, members: edges };
}

/** For each edge, the edges at either end. Too many are refused before any is listed. */
function doubleStarsOf(base: NumberedGraph): Sets {
  const { ends, edgeCount } = base;
  const stars = starsOf(base);
  const starAt = (end: number): Int32Array => membersOf(stars, ends[end]);
  // The edges of a hub to its leaves all have the hub's star, which the hub's first edge lists.
  const repeats = (end: number): boolean => degree(base, ends[end]) === 1 && starAt(end ^ 1)[0] !== end >> 1;
  const offsets = new Int32Array(edgeCount + 1);
  for (let e = 0; e < edgeCount; e++) {
    const size =
      repeats(2 * e) || repeats(2 * e + 1)
        ? 0
        : degree(base, ends[2 * e]) +
          degree(base, ends[2 * e + 1]) -
          edgesBetween(base, ends[2 * e], ends[2 * e + 1]).length;
    if (offsets[e] + size > MAX_ENTRIES) throw tooManyPairs();
    offsets[e + 1] = offsets[e] + size;
  }
  const seenIn = new Int32Array(edgeCount);
  let round = 0;
  const countNear = (edge: number): number => {
    let count = 0;
    round++;
    for (const v of new Set([...neighborsOf(base, ends[2 * edge]), ...neighborsOf(base, ends[2 * edge + 1])])) {
      for (const other of membersOf(stars, v)) if (seenIn[other] !== round) [seenIn[other], count] = [round, count + 1];
    }
    return count;
  };
  if (offsets[edgeCount] > FEW_ENTRIES && estimateEntries(edgeCount, countNear) > MAX_ENTRIES) throw tooManyPairs();
  const members = new Int32Array(offsets[edgeCount]);
  for (let e = 0; e < edgeCount; e++) {
    if (offsets[e + 1] === offsets[e]) continue;
    const first = starAt(2 * e);
    members.set(first, offsets[e]);
    members.set(
      starAt(2 * e + 1).filter((other) => ends[2 * other] !== ends[2 * e] || ends[2 * other + 1] !== ends[2 * e + 1]),
      offsets[e] + first.length,
    );
  }
  return { offsets, members };
}

/** In a `strong` coloring, edges that another one joins must differ too. */
export function edgeSubjectOf<Label>(
  input: ColoringInput<Label>,
  strong: boolean,
  multigraph: boolean,
): Subject<Edge<Label>> {
  const labeled = graphOf(input);
  const vertices = subjectOf(labeled);
  const { lists, precolored, colorCosts, forbidden } = vertices.constraints ?? {};
  if (lists || precolored || colorCosts || forbidden) {
    throw new KempeError(
      "unsupported",
      "this graph comes with colors for its vertices, which an edge coloring would ignore",
    );
  }
  const base = numberEdges(multigraph ? multigraphOf(labeled) : labeled.structure);
  const groups: Groups = strong
    ? { ...doubleStarsOf(base), bond: () => "are within distance 2" }
    : { ...starsOf(base), bond: (v) => `meet at ${vertices.nameOf(v)}` };
  const { ends, edgeCount } = base;
  const findPair = (pair: readonly unknown[]): number[] => {
    const [u, v] = [vertices.find(pair[0]), vertices.find(pair[1])];
    const parallel = u === undefined || v === undefined ? [] : edgesBetween(base, u, v);
    return multigraph && pair.length > 2 ? parallel.filter((_, rank) => rank + 1 === pair[2]) : parallel;
  };
  const labels: Edge<Label>[] = [];
  for (let e = 0, rank = 0; e < edgeCount; e++) {
    rank = ends[2 * e] === ends[2 * e - 2] && ends[2 * e + 1] === ends[2 * e - 1] ? rank + 1 : 1;
    const pair: Edge<Label> = [vertices.labels[ends[2 * e]], vertices.labels[ends[2 * e + 1]]];
    // A repeat carries its rank, so that its text is its own.
    labels.push(rank > 1 ? Object.assign(pair, { 2: rank }) : pair);
  }
  // With the caller's own pairs as keys, `assignment.get(edge)` works.
  for (const pair of Array.isArray(input) ? input.toReversed() : []) {
    const [edge] = Array.isArray(pair) && pair.length === 2 ? findPair(pair) : [];
    if (edge !== undefined) labels[edge] = pair;
  }
  const forward = textFinder(() => labels.map(String));
  const backward = textFinder(() => labels.map(([u, v, ...rank]) => String([v, u, ...rank])));
  const find = (key: unknown): number | undefined =>
    Array.isArray(key) ? findPair(key)[0] : (forward(key) ?? backward(key));
  return {
    base: strong ? undefined : base,
    labels,
    groups,
    warnings: [...vertices.warnings, ...repeatWarnings(labeled, multigraph)],
    graph: derivedGraph(edgeCount, groups),
    find,
    findAll(key) {
      const edge = find(key);
      return Array.isArray(key) || edge === undefined ? findPair([key].flat()) : findPair(labels[edge]);
    },
    nameOf: (edge) => `edge (${labels[edge].map(show).join(", ")})`,
  };
}
