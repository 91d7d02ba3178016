// The checker's own arc consistency (Mackworth, 1977), for the results that rest on propagation. One frequency stands
// for each transmitter, since a hard rule binds them all, and two at an exact distance are taken together.

import { holds } from "../../graph/sorted.js";
import type { Allowance } from "../exhaust.js";
import { type Breach, breachesOf } from "./check.js";
import type { SeparationProblem } from "./problem.js";

/** Larger domains are left out, which only makes the problem easier. */
const MOST_OPTIONS = 5000;

/** A hard rule between the transmitters at these places in two groups. */
interface Tie {
  readonly own: number;
  readonly other: number;
  readonly breaches: readonly Breach[];
}

interface Group {
  /** The frequencies of its one or two transmitters. */
  options: (readonly number[])[];
  readonly ties: Map<Group, Tie[]>;
}

function agree(ties: readonly Tie[], option: readonly number[], otherOption: readonly number[]): boolean {
  return ties.every(({ own, other, breaches }) => {
    const gap = option[own] - otherOption[other];
    return breaches.every(({ low, high }) => gap < low || gap > high);
  });
}

function groupsOf({ transmitters, rules }: SeparationProblem, ceiling: number, allows: Allowance): Set<Group> {
  const places = new Map<number, [Group, number]>();
  for (const [t, { demand, domain, preassigned, moveCost }] of transmitters.entries()) {
    const fixed = moveCost === Infinity && preassigned.length > 0;
    const usable = fixed ? preassigned.slice(0, 1).filter((f) => (domain ? holds(domain, f) : f > 0)) : domain;
    if (demand === 0 || !usable || usable.length > MOST_OPTIONS || !allows(100 * usable.length)) continue;
    places.set(t, [{ options: Array.from(usable, (f) => [f]).filter(([f]) => f < ceiling), ties: new Map() }, 0]);
  }
  const paired = new Set<number>();
  for (const { kind, cost, first, second, distance } of rules) {
    if (kind !== "exactly" || cost < Infinity || first === second || paired.has(first) || paired.has(second)) continue;
    const [group, partner] = [places.get(first)?.[0], places.get(second)?.[0]];
    if (!group || !partner) continue;
    const usable = new Set(partner.options.flat());
    group.options = group.options.flatMap(([f]) =>
      [f - distance, f + distance].filter((g) => usable.has(g)).map((g) => [f, g]),
    );
    places.set(second, [group, 1]);
    paired.add(first).add(second);
  }
  for (const rule of rules) {
    const [first, second] = [places.get(rule.first), places.get(rule.second)];
    if (!first || !second || rule.first === rule.second) continue;
    const breaches = breachesOf(rule).filter(({ cost }) => cost === Infinity);
    for (const [[group, own], [neighbor, other]] of breaches.length > 0
      ? [
          [first, second],
          [second, first],
        ]
      : []) {
      const tie = { own, other, breaches };
      if (group === neighbor) group.options = group.options.filter((option) => agree([tie], option, option));
      else if (!group.ties.get(neighbor)?.push(tie)) group.ties.set(neighbor, [tie]);
    }
  }
  return new Set(Array.from(places.values(), ([group]) => group));
}

/** Whether the hard rules leave some transmitter no frequency below `ceiling`. */
export function lacksSupport(problem: SeparationProblem, ceiling: number, allows: Allowance): boolean {
  const pending = groupsOf(problem, ceiling, allows);
  for (const group of pending) {
    pending.delete(group);
    if (group.options.length === 0) return true;
    for (const [neighbor, ties] of group.ties) {
      // A test that there is no time for counts as passed.
      const supported = (other: readonly number[]): boolean =>
        group.options.some((option) => !allows(ties.length) || agree(ties, option, other));
      const kept = neighbor.options.filter(supported);
      if (kept.length < neighbor.options.length) pending.add(neighbor);
      neighbor.options = kept;
    }
    if (!allows(1)) return false;
  }
  return false;
}
