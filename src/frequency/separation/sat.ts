// An order encoding (Tamura and others, 2009): a variable says that a slot's frequency is at least some value. Each
// constraint has one more that says which of its two slots lies lower. Every plan tightens the objective for good.

import { type ClauseSink, loadSat, type SatSolver } from "../../backends/sat.js";
import type { Search, SearchContext } from "../../engine/search.js";
import { sliceMeter } from "../../engine/slice-meter.js";
import { positionOf } from "../../graph/sorted.js";
import { checkFormulaSize, SAT_CONFLICTS } from "../solver-limits.js";
import { cliqueBounds } from "./bounds.js";
import { compileBelowBest, firstFit } from "./first-fit.js";
import { forEachPair, frequencyOf, type Network } from "./network.js";
import type { SeparationProblem } from "./problem.js";
import { type Domains, propagate, restrict } from "./propagate.js";
import { measure, slides, termsOf } from "./terms.js";

/** An integer with one literal for each of its values, which says that it is at least that value. */
class Ladder {
  readonly values: readonly number[];
  /** The first is true, and the one after the last value is false. */
  readonly rungs: readonly number[];

  constructor(sink: ClauseSink, truth: number, values: readonly number[]) {
    this.values = values;
    this.rungs = [...values.map((_, i) => (i === 0 ? truth : sink.addVariable())), -truth];
    for (let i = 2; i < values.length; i++) sink.addClause([-this.rungs[i], this.rungs[i - 1]]);
  }

  atLeast(value: number): number {
    return this.rungs[positionOf(this.values, value)];
  }

  /** Where `condition` holds, `other` is at least `distance` above this integer. */
  precede(sink: ClauseSink, condition: number, other: Ladder, distance: number): void {
    let previous = other.rungs[0];
    for (const [i, value] of this.values.entries()) {
      const consequence = other.atLeast(value + distance);
      if (consequence !== previous) sink.addClause([-condition, -this.rungs[i], consequence]);
      previous = consequence;
    }
  }
}

/** About how many literals the formula has. */
export function formulaSize({ problem, size, spectrum }: Network): number {
  return 6 * (size.pairs + 2 * problem.slotCount) * spectrum.length;
}

function* encode(network: Network, domains: Domains, sink: ClauseSink, truth: number): Search<Ladder[]> {
  const { problem, terms, variableOf, width } = network;
  const ladders: Ladder[] = [];
  const due = sliceMeter(100);
  for (const [slot, variable] of variableOf.entries()) {
    const values = new Set<number>();
    for (let x = 0; x < width; x++) if (domains[variable * width + x]) values.add(frequencyOf(network, slot, x));
    ladders.push(
      new Ladder(
        sink,
        truth,
        [...values].sort((a, b) => a - b),
      ),
    );
    if (due(width)) yield {};
  }
  for (const term of terms) {
    const { firstSlot, preassigned } = problem.transmitters[term.first];
    const pairs: [number, number][] = [];
    forEachPair(problem, term, (slot, other) => pairs.push([slot, other]));
    for (const [slot, other] of pairs) {
      // The free slots of one transmitter are interchangeable, so they may as well ascend.
      const ascends = term.first === term.second && slot >= firstSlot + preassigned.length;
      if (ascends && !term.exact && other > slot + 1) continue;
      if (term.hollow) {
        // Each is either no higher than the other, or far enough above it.
        for (const [low, high] of [
          [slot, other],
          [other, slot],
        ]) {
          const above = sink.addVariable();
          ladders[low].precede(sink, above, ladders[high], term.distance);
          ladders[high].precede(sink, -above, ladders[low], 0);
        }
        if (due(4 * width)) yield {};
        continue;
      }
      const lower = ascends ? truth : sink.addVariable();
      for (const [condition, low, high] of [
        [lower, slot, other],
        [-lower, other, slot],
      ]) {
        ladders[low].precede(sink, condition, ladders[high], term.distance);
        if (term.exact) ladders[high].precede(sink, condition, ladders[low], -term.distance);
      }
      if (due(2 * width)) yield {};
    }
  }
  return ladders;
}

/** Returns a function that allows only plans of a lower value than its argument. */
function encodeObjective(
  network: Network,
  ladders: readonly Ladder[],
  sink: SatSolver,
  truth: number,
): (limit: number) => void {
  const { problem, spectrum } = network;
  if (problem.objective === "highest" || (problem.objective === "span" && slides(problem))) {
    const lowest = problem.objective === "span" ? spectrum[0] : 0;
    return (limit) => {
      for (const ladder of ladders) sink.addClause([-ladder.atLeast(lowest + limit)]);
    };
  }
  if (problem.objective === "span") {
    const [lowest, highest] = [new Ladder(sink, truth, [...spectrum]), new Ladder(sink, truth, [...spectrum])];
    for (const ladder of ladders) {
      lowest.precede(sink, truth, ladder, 0);
      ladder.precede(sink, truth, highest, 0);
    }
    return (limit) => highest.precede(sink, truth, lowest, 1 - limit);
  }
  const used = new Map(Array.from(spectrum, (frequency) => [frequency, sink.addVariable()]));
  for (const { values, rungs } of ladders) {
    for (const [i, value] of values.entries()) sink.addClause([-rungs[i], rungs[i + 1], used.get(value) ?? truth]);
  }
  // A sequential counter (Sinz, 2005): how many of the frequencies so far are used.
  const counts = Array.from({ length: Math.min(spectrum.length, problem.slotCount) + 1 }, (_, count) => count);
  let total = new Ladder(sink, truth, [0]);
  for (const literal of used.values()) {
    const next = new Ladder(sink, truth, counts.slice(0, total.values.length + 1));
    total.precede(sink, truth, next, 0);
    total.precede(sink, literal, next, 1);
    total = next;
  }
  return (limit) => sink.addClause([-total.atLeast(limit)]);
}

/** Finds better and better plans until it proves that there is none. Not for the cost objective. */
export function* searchBySat(network: Network, context: SearchContext): Search {
  const { bounds } = context;
  const domains = restrict(network, () => true);
  let limit = Infinity;
  if (domains && (yield* propagate(network, domains))) {
    const solver = (yield* loadSat())(context.random.next());
    try {
      const truth = solver.addVariable();
      solver.addClause([truth]);
      const ladders = yield* encode(network, domains, solver, truth);
      const tighten = encodeObjective(network, ladders, solver, truth);
      for (;;) {
        if (bounds.best && bounds.best.value < limit) {
          limit = bounds.best.value;
          tighten(limit);
        }
        const conflicts = Math.min(SAT_CONFLICTS, context.iterationsLeft());
        const status = solver.solve(conflicts);
        if (status === "unsatisfiable") break;
        if (status === "unknown") yield { iterations: conflicts };
        else {
          const assignment = Int32Array.from(
            ladders,
            ({ values, rungs }) => values[values.findLastIndex((_, i) => solver.isTrue(rungs[i]))],
          );
          yield { iterations: 1, solution: { assignment, value: measure(network.problem, assignment) } };
        }
      }
    } finally {
      solver.close();
    }
  }
  yield { bound: { value: limit, proof: { kind: "sat" } } };
}

export function* solveSeparationBySat(problem: SeparationProblem, context: SearchContext): Search {
  const terms = termsOf(problem);
  yield* firstFit(problem, terms, context);
  yield* cliqueBounds(problem, terms, 4, context);
  const network = yield* compileBelowBest(problem, terms, context);
  if (!network) return;
  checkFormulaSize(formulaSize(network));
  yield* searchBySat(network, context);
}
