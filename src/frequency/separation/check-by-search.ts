// The checker's own search in separation problems. It backtracks in a fixed order of the transmitters, and starts again
// with those first that failed most, so that it finds a small contradiction within a large problem.
import { MAX_FREQUENCY } from "../../formats/frequency/schema.js";
import { positionOf } from "../../graph/sorted.js";
import { type Allowance, type Exhaustion, exhaust, type Tree } from "../exhaust.js";
import { type Breach, breachesOf } from "./check.js";
import { lacksSupport } from "./check-support.js";
import type { SeparationProblem } from "./problem.js";

/** Each round may work this much longer than the one before. */
const GROWTH = 1.2;

/** Above the frequencies that a problem names, a gap wider than every distance can shrink and make no plan worse. */
function highestNeeded({ transmitters, rules, slotCount }: SeparationProblem): number {
  let [named, widest] = [0, 0];
  for (const { domain, preassigned, spacing } of transmitters) {
    named = preassigned.reduce((a, b) => Math.max(a, b), Math.max(named, domain?.at(-1) ?? 0));
    widest = Math.max(widest, spacing);
  }
  for (const { distance } of rules) widest = Math.max(widest, distance);
  return Math.min(MAX_FREQUENCY, named + slotCount * (widest + 1));
}

/** The plans whose slots belong to `owners`, with each transmitter's frequencies ascending. Each failure adds `blame`. */
function treeOf(problem: SeparationProblem, owners: Int32Array, blame: Float64Array): Tree {
  const { objective, transmitters, rules, slotCount } = problem;
  const starts = new Int32Array(transmitters.length).fill(slotCount);
  for (let slot = slotCount - 1; slot >= 0; slot--) starts[owners[slot]] = slot;
  const earlier = transmitters.map((): { other: number; breaches: Breach[] }[] => []);
  const work = transmitters.map(({ preassigned }) => 4 + preassigned.length);
  for (const rule of rules) {
    const [other, later] =
      starts[rule.first] < starts[rule.second] ? [rule.first, rule.second] : [rule.second, rule.first];
    earlier[later].push({ other, breaches: breachesOf(rule) });
    work[later] += 1 + transmitters[other].demand;
  }
  const last = highestNeeded(problem);
  const left = (slot: number): number => starts[owners[slot]] + transmitters[owners[slot]].demand - 1 - slot;

  function candidate(plan: Int32Array, slot: number, attempt: number): number | undefined {
    const { domain, spacing } = transmitters[owners[slot]];
    const least = slot > starts[owners[slot]] ? plan[slot - 1] + spacing : Number(!domain);
    const frequency = domain ? domain[positionOf(domain, least) + attempt] : least + attempt;
    if (frequency + left(slot) * spacing <= (domain?.at(-1) ?? last)) return frequency;
    blame[owners[slot]]++;
    return undefined;
  }

  function addedCost(plan: Int32Array, slot: number): number {
    const owner = owners[slot];
    const { preassigned, moveCost } = transmitters[owner];
    const before = slot > starts[owner] ? plan[slot - 1] : -1;
    let cost = 0;
    // A preassigned frequency is given up once it is passed over, or no slot is left for it.
    for (const frequency of preassigned) {
      if (frequency > before && (frequency < plan[slot] || (frequency > plan[slot] && left(slot) === 0)))
        cost += moveCost;
    }
    for (const { other, breaches } of cost < Infinity ? earlier[owner] : []) {
      for (let at = starts[other]; at < slot && owners[at] === other; at++) {
        const gap = plan[slot] - plan[at];
        for (const breach of breaches) if (gap >= breach.low && gap <= breach.high) cost += breach.cost;
      }
      if (cost < Infinity) continue;
      blame[other] += 1 / work[owner] ** 2;
      break;
    }
    return cost;
  }

  function extend(plan: Int32Array, slot: number, before: number): number {
    const cost = addedCost(plan, slot);
    if (objective === "cost" || cost === Infinity) return before + cost;
    if (objective === "highest") return Math.max(before, plan[slot]);
    if (objective === "order") return before + Number(plan.indexOf(plan[slot]) === slot);
    let span = before;
    for (let at = 0; at < slot; at++) span = Math.max(span, Math.abs(plan[slot] - plan[at]));
    return span;
  }

  return { slotCount, candidate, extend, work: (slot) => work[owners[slot]] + (slot >> 3) };
}

/** Looks for a plan of a value below `limit`. */
export function searchBelow(problem: SeparationProblem, limit: number, allows: Allowance): Exhaustion {
  const { transmitters, rules, slotCount } = problem;
  const ceiling = problem.objective === "highest" ? limit : Infinity;
  if (limit === ceiling && lacksSupport(problem, ceiling, allows)) return "none";
  const order = [...transmitters.keys()];
  const blame = new Float64Array(order.length);
  const preparation = 50 * (order.length + rules.length) + slotCount;
  for (let round = 20 * preparation; allows(preparation); round *= GROWTH) {
    order.sort((a, b) => blame[b] - blame[a]);
    const owners = Int32Array.from(order.flatMap((t) => Array<number>(transmitters[t].demand).fill(t)));
    let spent = 0;
    const found = exhaust(treeOf(problem, owners, blame), limit, (work) => {
      spent += work;
      return spent < round && allows(work);
    });
    if (found === "none") return found;
    if (found === "open") continue;
    const [plan, next] = [new Int32Array(slotCount), transmitters.map(({ firstSlot }) => firstSlot)];
    for (const [slot, owner] of owners.entries()) plan[next[owner]++] = found[slot];
    return plan;
  }
  return "open";
}
