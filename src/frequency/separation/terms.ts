// A separation problem as the searches see it: three kinds of term, and a finite spectrum.
import { KempeError } from "../../errors.js";
import { MAX_DOMAIN } from "../../formats/frequency/schema.js";
import { distinct, positionOf, progression, union } from "../../graph/sorted.js";
import type { SeparationProblem } from "./problem.js";

/** Every pair of slots of two transmitters pays `cost` unless it is at least, or exactly, `distance` apart. */
export interface Term {
  readonly first: number;
  readonly second: number;
  readonly distance: number;
  readonly exact: boolean;
  /** Equal frequencies are spared, as where adjacent channels cost more than equal ones. */
  readonly hollow?: boolean;
  readonly cost: number;
}

export function violates({ exact, hollow, distance }: Term, gap: number): boolean {
  return exact ? gap !== distance : gap < distance && !(hollow && gap === 0);
}

/** The terms that can cost something. Each transmitter has at most one hard minimum separation from itself. */
export function termsOf({ transmitters, rules }: SeparationProblem): Term[] {
  const spacings = transmitters.map(({ spacing }) => spacing);
  const terms: Term[] = [];
  for (const { kind, first, second, distance, cost, adjacentCost } of rules) {
    const add = (apart: number, price: number, exact = false): void => {
      if (first === second && !exact && price === Infinity) spacings[first] = Math.max(spacings[first], apart);
      else if (price > 0 && (exact || apart > 0)) terms.push({ first, second, distance: apart, exact, cost: price });
    };
    if (kind !== "interference") add(distance, cost, kind === "exactly");
    // The slots of one transmitter are never equal.
    else if (adjacentCost > cost && first !== second) {
      add(distance + 1, cost);
      terms.push({ first, second, distance: distance + 1, exact: false, hollow: true, cost: adjacentCost - cost });
    } else {
      add(distance + 1, adjacentCost);
      // Equal frequencies pay both terms.
      if (adjacentCost < cost) add(1, cost - adjacentCost);
    }
  }
  for (const [t, distance] of spacings.entries()) {
    terms.push({ first: t, second: t, distance, exact: false, cost: Infinity });
  }
  return terms.filter(
    ({ first, second }) => transmitters[first].demand > 0 && transmitters[second].demand > Number(first === second),
  );
}

/** For each transmitter, how far its slots must be from those of each other one, and from each other. */
export function hardSeparations(problem: SeparationProblem, terms: readonly Term[]): Map<number, number>[] {
  const separations = problem.transmitters.map(() => new Map<number, number>());
  for (const { first, second, distance, hollow, cost } of terms) {
    if (cost < Infinity || hollow || distance <= (separations[first].get(second) ?? 0)) continue;
    separations[first].set(second, distance);
    separations[second].set(first, distance);
  }
  return separations;
}

/** A frequency that some optimal plan stays at or below, although domains without a list have no end. */
function horizonOf({ objective, transmitters, slotCount }: SeparationProblem, terms: readonly Term[]): number {
  let named = 0;
  for (const { domain, preassigned } of transmitters) {
    named = preassigned.reduce((a, b) => Math.max(a, b), Math.max(named, domain?.at(-1) ?? 0));
  }
  // Above the frequencies that the problem names, a gap wider than every distance can shrink without any effect.
  const compressed = slotCount * (terms.reduce((widest, { distance }) => Math.max(widest, distance), 0) + 1);
  if (objective === "order" || terms.some(({ exact }) => exact)) return named + compressed;
  // A slot finds a free frequency among any that outnumber those that its neighbors can block.
  const blocked = new Float64Array(transmitters.length);
  for (const { first, second, distance } of terms) {
    blocked[first] += transmitters[second].demand * (2 * distance - 1);
    if (first !== second) blocked[second] += transmitters[first].demand * (2 * distance - 1);
  }
  return named + Math.min(compressed, blocked.reduce((a, b) => Math.max(a, b), 0) + 1);
}

/** The frequencies up to `ceiling` that a search needs to consider, in ascending arrays that may overlap. */
export function bandsOf(problem: SeparationProblem, terms: readonly Term[], ceiling: number): Int32Array[] {
  const domains = new Set(problem.transmitters.filter(({ demand }) => demand > 0).map(({ domain }) => domain));
  const bands = [...domains].filter((domain) => domain !== undefined);
  if (domains.has(undefined)) {
    const last = Math.min(horizonOf(problem, terms), ceiling);
    if (last > MAX_DOMAIN) {
      throw new KempeError("too-large", `the search would need frequencies 1 to ${last}; list the usable frequencies`);
    }
    bands.push(progression(1, 1, last));
    // The searches for order and cost go on from the start as it is, even if it lies beyond the horizon.
    const { start, objective } = problem;
    if (start && (objective === "order" || objective === "cost"))
      bands.push(distinct(start.filter((each) => each > 0)));
  }
  return bands.map((band) => band.subarray(0, positionOf(band, ceiling + 1))).filter((band) => band.length > 0);
}

/** The union of the bands. `check` hears of every size on the way, so that it can refuse one early. */
export function spectrumOf(bands: readonly Int32Array[], check: (length: number) => void): Int32Array {
  const half = bands.length >> 1;
  const spectrum =
    half === 0
      ? (bands[0] ?? new Int32Array())
      : union(spectrumOf(bands.slice(0, half), check), spectrumOf(bands.slice(half), check));
  check(spectrum.length);
  return spectrum;
}

/** Whether every plan can slide down to start at the lowest frequency, so that its span follows from its highest. */
export function slides({ transmitters }: SeparationProblem): boolean {
  const { domain } = transmitters[0];
  const even = !domain || domain.every((frequency, i) => i < 2 || frequency - domain[i - 1] === domain[1] - domain[0]);
  return even && transmitters.every((each) => each.domain === domain && each.preassigned.length === 0);
}

/** The value of a plan under the three objectives that do not depend on costs. */
export function measure({ objective }: SeparationProblem, frequencies: Int32Array): number {
  if (objective === "order") return new Set(frequencies).size;
  const highest = frequencies.reduce((a, b) => Math.max(a, b));
  return objective === "highest" ? highest : highest - frequencies.reduce((a, b) => Math.min(a, b));
}
