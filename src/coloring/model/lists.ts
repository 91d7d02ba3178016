// What the list algorithms share: access to the lists, and lists that shrink as neighbors take colors.

import type { Search, Solution } from "../../engine/search.js";
import { sliceMeter } from "../../engine/slice-meter.js";
import { KempeError } from "../../errors.js";
import type { Graph } from "../../graph/graph.js";
import { positionOf } from "../../graph/sorted.js";
import { MAX_ENTRIES } from "./groups.js";
import type { ColoringProblem, ColorLists } from "./problem.js";

export interface ListProblem extends ColoringProblem {
  readonly lists: ColorLists;
}

export function listOf({ offsets, colors }: ColorLists, vertex: number): Int32Array {
  return colors.subarray(offsets[vertex], offsets[vertex + 1]);
}

export function tooManyColors(): KempeError {
  return new KempeError("too-large", `the lists hold over ${MAX_ENTRIES} colors`);
}

export function packedLists(lists: readonly Int32Array[], costs: Float64Array): ColorLists {
  const offsets = new Int32Array(lists.length + 1);
  for (const [v, list] of lists.entries()) {
    offsets[v + 1] = offsets[v] + list.length;
    if (offsets[v + 1] > MAX_ENTRIES) throw tooManyColors();
  }
  const colors = new Int32Array(offsets[lists.length]);
  for (const [v, list] of lists.entries()) colors.set(list, offsets[v]);
  return { costs, offsets, colors };
}

/** Where a color stands in `lists.colors` for this vertex, or -1. */
export function entryOf({ offsets, colors }: ColorLists, vertex: number, color: number): number {
  const end = offsets[vertex + 1];
  const at = positionOf(colors, color, offsets[vertex], end);
  return at < end && colors[at] === color ? at : -1;
}

/** For each color, the vertices that may take it, in the given order. */
export function* holdersOf(lists: ColorLists, order: ArrayLike<number>): Search<Int32Array[]> {
  const { costs, offsets, colors } = lists;
  const ends = new Int32Array(costs.length + 1);
  const holders = new Int32Array(colors.length);
  const tired = sliceMeter(2);
  for (const placing of [false, true]) {
    for (let at = 0; at < order.length; at++) {
      const v = order[at];
      for (let i = offsets[v]; i < offsets[v + 1]; i++) {
        if (placing) holders[ends[colors[i]]++] = v;
        else ends[colors[i] + 1]++;
      }
      if (tired(offsets[v + 1] - offsets[v])) yield {};
    }
    for (let color = 1; !placing && color < ends.length; color++) ends[color] += ends[color - 1];
  }
  return Array.from(costs, (_, color) => holders.subarray(ends[color - 1] ?? 0, ends[color]));
}

/** Always summed in the order of the colors, so that equal sets have equal costs to the last bit. */
export function costOf(costs: Float64Array, colors: Iterable<number>): number {
  const used = new Set(colors);
  return costs.reduce((sum, cost, color) => (used.has(color) ? sum + cost : sum), 0);
}

export function listSolution({ costs }: ColorLists, assignment: Int32Array): Solution {
  return { assignment, value: costOf(costs, assignment) };
}

/** A partial coloring, and what it leaves of each uncolored vertex's list. */
export class PartialColoring {
  /** -1 for no color. */
  readonly colors: Int32Array;
  /** How many colors each uncolored vertex has left. */
  readonly remaining: Int32Array;
  /** For each list entry, the neighbor that took its color first, or -1. */
  readonly takenBy: Int32Array;
  private readonly graph: Graph;
  private readonly lists: ColorLists;

  constructor({ graph, lists }: ListProblem) {
    this.graph = graph;
    this.lists = lists;
    this.colors = new Int32Array(graph.vertexCount).fill(-1);
    this.remaining = this.colors.map((_, v) => lists.offsets[v + 1] - lists.offsets[v]);
    this.takenBy = new Int32Array(lists.colors.length).fill(-1);
  }

  optionsOf(vertex: number): number[] {
    const { offsets, colors } = this.lists;
    const options: number[] = [];
    for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) if (this.takenBy[at] < 0) options.push(colors[at]);
    return options;
  }

  /** `shrunk` hears of each neighbor that loses the color. */
  assign(vertex: number, color: number, shrunk?: (neighbor: number) => void): void {
    this.colors[vertex] = color;
    this.handOver(vertex, -1, vertex, shrunk);
  }

  /** Takes back the latest assignment that still stands. */
  retract(vertex: number): void {
    this.handOver(vertex, vertex, -1);
    this.colors[vertex] = -1;
  }

  private handOver(vertex: number, from: number, to: number, changed?: (neighbor: number) => void): void {
    const { offsets, neighbors } = this.graph;
    for (let i = offsets[vertex]; i < offsets[vertex + 1]; i++) {
      const u = neighbors[i];
      const entry = this.colors[u] < 0 ? entryOf(this.lists, u, this.colors[vertex]) : -1;
      if (entry < 0 || this.takenBy[entry] !== from) continue;
      this.takenBy[entry] = to;
      this.remaining[u] += to < 0 ? 1 : -1;
      changed?.(u);
    }
  }
}

/** As much of the user's start as is legal. */
export function keptStart(problem: ListProblem): PartialColoring {
  const partial = new PartialColoring(problem);
  for (const [v, color] of problem.start?.entries() ?? []) {
    if (partial.takenBy[entryOf(problem.lists, v, color)] < 0) partial.assign(v, color);
  }
  return partial;
}
