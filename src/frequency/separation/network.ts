// Compiles a separation problem for the kernels. Slots become variables, and two slots at a hard exact distance,
// such as the two directions of a duplex link, become one variable whose values are pairs of channels.
import type { Search, Solution } from "../../engine/search.js";
import { holds, positionOf } from "../../graph/sorted.js";
import {
  ARC_FIELDS,
  type ChannelNetwork,
  FORBIDDEN,
  HOLLOW,
  MAX_PRESSURE,
} from "../../wasm/frequency/channel-table.js";
import { type Scale, scaleFor, weightOf } from "../scale.js";
import { leaveCaller, visitAll } from "../slices.js";
import type { SeparationProblem } from "./problem.js";
import { pairCount, Size } from "./size.js";
import { bandsOf, measure, spectrumOf, type Term, violates } from "./terms.js";

export interface Network extends ChannelNetwork {
  readonly problem: SeparationProblem;
  readonly terms: readonly Term[];
  /** From costs to the weights of arcs. */
  readonly scale: Scale;
  readonly size: Size;
}

export function forEachPair(
  { transmitters }: SeparationProblem,
  { first, second }: Term,
  visit: (slot: number, other: number) => void,
): void {
  const [a, b] = [transmitters[first], transmitters[second]];
  for (let slot = a.firstSlot; slot < a.firstSlot + a.demand; slot++) {
    for (let other = a === b ? slot + 1 : b.firstSlot; other < b.firstSlot + b.demand; other++) visit(slot, other);
  }
}

/** Visits the pairs of slots under all terms, in slices. */
function visitPairs(
  problem: SeparationProblem,
  terms: readonly Term[],
  visit: (slot: number, other: number, term: Term) => void,
): Search {
  return visitAll(terms, (term) => {
    forEachPair(problem, term, (slot, other) => visit(slot, other, term));
    return pairCount(problem, [term]);
  });
}

/** Each slot's partner in a duplex pair, or -1, and the distance between them. */
function pairUp(problem: SeparationProblem, terms: readonly Term[]): { partner: Int32Array; gap: Int32Array } {
  const partner = new Int32Array(problem.slotCount).fill(-1);
  const gap = new Int32Array(problem.slotCount);
  for (const term of terms) {
    if (!term.exact || term.cost < Infinity || pairCount(problem, [term]) > 1) continue;
    forEachPair(problem, term, (slot, other) => {
      if (partner[slot] >= 0 || partner[other] >= 0) return;
      [partner[slot], partner[other]] = [other, slot];
      gap[slot] = gap[other] = term.distance;
    });
  }
  return { partner, gap };
}

/** Weights so small that no variable's costs overflow, with a hard one that outweighs all soft costs of a variable. */
function* weigh(problem: SeparationProblem, terms: readonly Term[], variableOf: Int32Array): Search<[Scale, number]> {
  const [soft, hard] = [new Float64Array(problem.slotCount), new Float64Array(problem.slotCount)];
  const charge = (slot: number, cost: number): void => {
    if (cost < Infinity) soft[variableOf[slot]] += cost;
    else hard[variableOf[slot]]++;
  };
  yield* visitPairs(problem, terms, (slot, other, { cost }) => {
    const inside = variableOf[slot] === variableOf[other];
    if (!inside) charge(other, cost);
    if (!inside || cost < Infinity) charge(slot, cost);
  });
  for (const { firstSlot, preassigned, moveCost } of problem.transmitters) {
    if (moveCost === Infinity || preassigned.length === 0) continue;
    for (let i = 0; i < preassigned.length; i++) charge(firstSlot + i, moveCost);
  }
  const [heaviest, degree] = [soft, hard].map((sums) => sums.reduce((a, b) => Math.max(a, b), 0));
  const scale = scaleFor(problem.unit, (MAX_PRESSURE / (degree + 1) - 2) / heaviest);
  return [scale, Math.round(heaviest * scale.factor) + 1];
}

/** The channels of the first and of the second slot in each value of a pair at that distance. */
function pairValues(spectrum: Int32Array, gap: number): [Int32Array, Int32Array] {
  const [first, second]: number[][] = [[], []];
  for (const [channel, frequency] of spectrum.entries()) {
    for (const other of gap === 0 ? [frequency] : [frequency - gap, frequency + gap]) {
      if (!holds(spectrum, other)) continue;
      first.push(channel);
      second.push(positionOf(spectrum, other));
    }
  }
  return [Int32Array.from(first), Int32Array.from(second)];
}

type Layout = Pick<Network, "spectrum" | "width" | "members" | "variableOf" | "optionStart" | "options" | "unary">;

/** Lays out the variables and their values. Entries that only pad a row are forbidden, and all others are free. */
function layOut(problem: SeparationProblem, terms: readonly Term[], spectrum: Int32Array, size: Size): Layout {
  const { slotCount } = problem;
  const { partner, gap } = pairUp(problem, terms);
  const kinds = [-1, ...new Set(gap.filter((_, slot) => partner[slot] >= 0))];
  const blocks = kinds.map((kind) =>
    kind < 0 ? [spectrum.map((_, i) => i), new Int32Array()] : pairValues(spectrum, kind),
  );
  const width = 4 * Math.ceil(blocks.reduce((most, [first]) => Math.max(most, first.length), 1) / 4);
  size.check(width - 3);
  const options = new Int32Array(2 * width * blocks.length);
  for (const [i, channels] of blocks.flat().entries()) options.set(channels, i * width);

  const members: number[] = [];
  const [variableOf, optionStart] = [new Int32Array(slotCount), new Int32Array(slotCount)];
  const valueCounts: number[] = [];
  for (const [slot, other] of partner.entries()) {
    const kind = other < 0 ? 0 : kinds.indexOf(gap[slot]);
    const follows = other >= 0 && other < slot;
    optionStart[slot] = (2 * kind + Number(follows)) * width;
    variableOf[slot] = follows ? variableOf[other] : valueCounts.push(blocks[kind][0].length) - 1;
    if (!follows) members.push(slot, other);
  }
  const unary = new Int32Array(valueCounts.length * width);
  for (const [v, count] of valueCounts.entries()) unary.fill(FORBIDDEN, v * width + count, (v + 1) * width);
  return { spectrum, width, members: Int32Array.from(members), variableOf, optionStart, options, unary };
}

export function frequencyOf({ spectrum, options, optionStart }: Layout, slot: number, value: number): number {
  return spectrum[options[optionStart[slot] + value]];
}

/** Adds to each value of a slot's variable what the slot's frequency costs. */
function price(layout: Layout, slot: number, weightAt: (frequency: number) => number): void {
  const { unary, width, variableOf } = layout;
  for (let value = 0, at = variableOf[slot] * width; value < width; value++, at++) {
    if (unary[at] < FORBIDDEN) unary[at] = Math.min(FORBIDDEN, unary[at] + weightAt(frequencyOf(layout, slot, value)));
  }
}

/** The network over the frequencies up to `ceiling`, unless the threads before `lane` take all the memory. */
export function* compile(
  problem: SeparationProblem,
  terms: readonly Term[],
  ceiling: number,
  lane: number,
): Search<Network | undefined> {
  const size = new Size(problem, terms);
  size.check(1);
  const spectrum = spectrumOf(bandsOf(problem, terms, ceiling), (length) => size.check(length));
  if (lane >= size.lanes(spectrum.length)) return undefined;
  yield* leaveCaller(4 * size.pairs + problem.slotCount * spectrum.length);
  const layout = layOut(problem, terms, spectrum, size);
  const { variableOf } = layout;
  const [scale, hard] = yield* weigh(problem, terms, variableOf);
  const unaryWeight = (cost: number): number => (cost < Infinity ? weightOf(cost, scale) : FORBIDDEN);
  const cellOf = new Int32Array(problem.slotCount);
  for (const [t, { firstSlot, demand }] of problem.transmitters.entries())
    cellOf.fill(t, firstSlot, firstSlot + demand);
  yield* visitAll(cellOf.entries(), ([slot, t]) => {
    const { firstSlot, domain, preassigned, moveCost } = problem.transmitters[t];
    const own = preassigned.at(slot - firstSlot);
    const moved = own === undefined ? 0 : unaryWeight(moveCost);
    // The spectrum holds each domain up to its own end, so one of equal count up to there is all of it.
    const whole = domain && positionOf(domain, spectrum[spectrum.length - 1] + 1) === spectrum.length;
    const usable = (frequency: number): boolean => whole || (domain ? holds(domain, frequency) : frequency > 0);
    price(layout, slot, (frequency) => (usable(frequency) ? (frequency === own ? 0 : moved) : FORBIDDEN));
    return layout.width;
  });

  const arcStart = new Int32Array(problem.slotCount + 1);
  yield* visitPairs(problem, terms, (slot, other, term) => {
    if (variableOf[slot] !== variableOf[other]) {
      arcStart[slot + 1]++;
      arcStart[other + 1]++;
      return;
    }
    // The gap within a pair is the same for all of its values.
    const gap = Math.abs(frequencyOf(layout, slot, 0) - frequencyOf(layout, other, 0));
    if (violates(term, gap)) price(layout, slot, () => unaryWeight(term.cost));
  });
  for (let slot = 0; slot < problem.slotCount; slot++) arcStart[slot + 1] += arcStart[slot];
  const arcs = new Int32Array(ARC_FIELDS * arcStart[problem.slotCount]);
  const next = arcStart.slice();
  const write = (arc: number, other: number, twin: number, { exact, hollow, distance, cost }: Term): void => {
    arcs[ARC_FIELDS * arc] = other;
    arcs[ARC_FIELDS * arc + 1] = exact ? ~distance : hollow ? HOLLOW + distance : distance;
    arcs[ARC_FIELDS * arc + 2] = cost < Infinity ? weightOf(cost, scale) : hard;
    arcs[ARC_FIELDS * arc + 3] = twin;
  };
  // Arcs of like distance in a row make the kernels' loops predictable.
  const byDistance = [...terms].sort((a, b) => a.distance - b.distance);
  yield* visitPairs(problem, byDistance, (slot, other, term) => {
    if (variableOf[slot] === variableOf[other]) return;
    write(next[slot], other, next[other], term);
    write(next[other]++, slot, next[slot]++, term);
  });
  const variableCount = layout.members.length / 2;
  return { ...layout, problem, terms, scale, size, hard, cellOf, arcStart, arcs, variableCount };
}

/** The value of each variable in a plan, or -1 where the plan has none that is allowed. */
export function valuesOf(network: Network, plan: Int32Array | undefined): Int32Array {
  const { members, width, unary, problem } = network;
  const values = new Int32Array(network.variableCount).fill(-1);
  if (!plan) return values;
  const frequencies = plan.slice();
  // Each preassigned frequency belongs in its own slot.
  for (const { firstSlot, demand, preassigned } of problem.transmitters) {
    const own = frequencies.subarray(firstSlot, firstSlot + demand);
    for (const [i, frequency] of preassigned.entries()) {
      const at = own.indexOf(frequency);
      if (at >= 0) [own[i], own[at]] = [frequency, own[i]];
    }
  }
  const fits = (slot: number, x: number): boolean => slot < 0 || frequencyOf(network, slot, x) === frequencies[slot];
  for (let v = 0; v < values.length; v++) {
    for (let x = 0; x < width && values[v] < 0; x++) {
      if (unary[v * width + x] < FORBIDDEN && fits(members[2 * v], x) && fits(members[2 * v + 1], x)) values[v] = x;
    }
  }
  return values;
}

/** The plan that these values stand for. Under the cost objective its value is infinite if it breaks a hard term. */
export function solutionOf(network: Network, values: Int32Array): Solution {
  const { problem, terms, variableOf } = network;
  const assignment = variableOf.map((variable, slot) => frequencyOf(network, slot, values[variable]));
  if (problem.objective !== "cost") return { assignment, value: measure(problem, assignment) };
  let sum = 0;
  for (const term of terms) {
    forEachPair(problem, term, (slot, other) => {
      if (violates(term, Math.abs(assignment[slot] - assignment[other]))) sum += term.cost;
    });
  }
  for (const { firstSlot, demand, preassigned, moveCost } of problem.transmitters) {
    for (const frequency of preassigned) {
      if (!assignment.subarray(firstSlot, firstSlot + demand).includes(frequency)) sum += moveCost;
    }
  }
  return { assignment, value: sum };
}
