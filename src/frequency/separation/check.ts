// The independent checker for separation problems. It shares no code with the searches.
import { commonUnit, fromUnits, toUnits } from "../../engine/units.js";
import { show } from "../../errors.js";
import type { Name, Part } from "../../formats/frequency/schema.js";
import { distinct, holds } from "../../graph/sorted.js";
import { type Inspection, MAX_ERRORS, MAX_VIOLATIONS, type Violation } from "../model.js";
import type { Rule, SeparationProblem } from "./problem.js";

/** Two frequencies pay `cost` if the second less the first is from `low` to `high`. */
export interface Breach extends Pick<Violation, "kind"> {
  readonly low: number;
  readonly high: number;
  readonly cost: number;
}

/** The ways to violate a rule, by ascending difference. */
export function breachesOf({ kind, distance, cost, adjacentCost }: Rule): Breach[] {
  const within = { low: 1 - distance, high: distance - 1, cost };
  if (kind === "atLeast") return [{ kind, ...within }];
  if (kind === "exactly") {
    return [
      { kind, low: -Infinity, high: -distance - 1, cost },
      { kind, ...within },
      { kind, low: distance + 1, high: Infinity, cost },
    ];
  }
  return [
    { kind: "adjacentChannel", low: -distance, high: -1, cost: adjacentCost },
    { kind: "coChannel", low: 0, high: 0, cost },
    { kind: "adjacentChannel", low: 1, high: distance, cost: adjacentCost },
  ];
}

export function describeViolation({ kind, transmitters, frequencies, separation }: Violation): string {
  if (kind === "preassigned") return `${show(transmitters[0])} gave up its preassigned frequency ${frequencies[0]}`;
  const pair = `${show(transmitters[0])} on ${frequencies[0]} and ${show(transmitters[1])} on ${frequencies[1]}`;
  if (kind === "coChannel") return `${pair} share a channel`;
  if (kind === "adjacentChannel") return `${pair} are on adjacent channels`;
  return `${pair} are not ${kind === "atLeast" ? "at least" : "exactly"} ${separation} apart`;
}

/** Counts every violation, and spells out the first ones, since high demands can make billions. */
class Ledger {
  readonly errors: string[] = [];
  readonly violations: Violation[] = [];
  count = 0;
  cost = 0;
  /** How often each cost is paid. */
  private readonly paid = new Map<number, number>();

  note(count: number, cost: number, violationAt: (index: number) => Violation): void {
    if (cost === Infinity) {
      for (let i = 0; i < count && this.errors.length < MAX_ERRORS; i++) {
        this.errors.push(describeViolation(violationAt(i)));
      }
    } else if (cost > 0) {
      this.count += count;
      this.cost += count * cost;
      this.paid.set(cost, count + (this.paid.get(cost) ?? 0));
      for (let i = 0; i < count && this.violations.length < MAX_VIOLATIONS; i++) this.violations.push(violationAt(i));
    }
  }

  /** Costs with too many digits for the worst plan may still add up exactly in this one. */
  decimalCost(): number {
    const unit = commonUnit([...this.paid.keys()], this.cost);
    if (!unit) return this.cost;
    let units = 0;
    for (const [cost, count] of this.paid) units += count * toUnits(cost, unit);
    return fromUnits(units, unit);
  }
}

/** The parts that a rule binds. Within one transmitter they are equal or disjoint, so that no pair counts twice. */
function partsBound({ first, second, parts = ["all", "all"] }: Rule): readonly [Part, Part] {
  if (first !== second || parts[0] === parts[1]) return parts;
  return parts.includes("first") ? ["first", "others"] : ["all", "all"];
}

/** Calls `visit` with each frequency of `first` that has partners in breach, and their positions in `second`. */
function forEachWindow(
  first: Int32Array,
  second: Int32Array,
  { low, high }: Breach,
  visit: (frequency: number, from: number, to: number) => void,
): void {
  for (let i = 0, from = 0, to = 0; i < first.length; i++) {
    if (first === second && from <= i) from = i + 1;
    while (from < second.length && second[from] - first[i] < low) from++;
    while (to < second.length && second[to] - first[i] <= high) to++;
    if (from < to) visit(first[i], from, to);
  }
}

export function inspectSeparation(
  { objective, transmitters, rules, unit }: SeparationProblem,
  labels: readonly Name[],
  assignment: Int32Array,
): Inspection {
  const ledger = new Ledger();
  const { errors, violations } = ledger;
  const held = transmitters.map(({ firstSlot, demand, firstPreassigned }): Record<Part, Int32Array> => {
    const sorted = (from: number, to: number) => assignment.slice(firstSlot + from, firstSlot + to).sort();
    const all = sorted(0, demand);
    return firstPreassigned
      ? { all, first: sorted(0, 1), others: sorted(1, demand) }
      : { all, first: all, others: all };
  });

  for (const [t, { domain, spacing, preassigned, firstPreassigned = [], moveCost }] of transmitters.entries()) {
    const [name, own] = [labels[t], held[t].all];
    for (let i = 0; i < own.length && errors.length < MAX_ERRORS; i++) {
      if (!(domain ? holds(domain, own[i]) : own[i] >= 1)) errors.push(`${show(name)} may not use ${own[i]}`);
      if (i === 0 || own[i] - own[i - 1] >= spacing) continue;
      const pair = { transmitters: [name, name], frequencies: [own[i - 1], own[i]] };
      ledger.note(1, Infinity, () => ({ kind: "atLeast", ...pair, separation: spacing, cost: Infinity }));
    }
    for (const [i, frequency] of [...firstPreassigned, ...preassigned].entries()) {
      if (holds(held[t][i < firstPreassigned.length ? "first" : "others"], frequency)) continue;
      const cost = fromUnits(moveCost, unit);
      ledger.note(1, moveCost, () => ({ kind: "preassigned", transmitters: [name], frequencies: [frequency], cost }));
    }
  }

  for (const rule of rules) {
    const [own, other] = partsBound(rule);
    const second = held[rule.second][other];
    for (const breach of breachesOf(rule)) {
      forEachWindow(held[rule.first][own], second, breach, (frequency, from, to) =>
        ledger.note(to - from, breach.cost, (i) => ({
          kind: breach.kind,
          transmitters: [labels[rule.first], labels[rule.second]],
          frequencies: [frequency, second[from + i]],
          ...(rule.kind !== "interference" && { separation: rule.distance }),
          cost: fromUnits(breach.cost, unit),
        })),
      );
    }
  }

  const used = distinct(assignment.slice());
  const [lowest = 0, highest = 0] = [used.at(0), used.at(-1)];
  const cost = unit ? ledger.cost : ledger.decimalCost();
  const score = { order: used.length, span: highest - lowest, highest, cost }[objective];
  return { errors, value: fromUnits(score, unit), score, violations, violationCount: ledger.count };
}
