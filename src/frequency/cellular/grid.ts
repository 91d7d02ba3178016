// Which problems the cellular annealer takes, and the grid of channels that it sees.

import { divisor, holds } from "../../graph/sorted.js";
import type { SeparationProblem } from "../separation/problem.js";

/** A visit rates every channel, and each row has room for them all. */
const [MAX_CHANNELS, MAX_ENTRIES] = [2048, 10_000_000];

/** Channel c is the frequency `lowest + c * step`. */
export interface Grid {
  readonly lowest: number;
  readonly step: number;
  readonly channelCount: number;
}

/** The even grid that holds every domain, if they are all finite. */
export function gridOf({ transmitters }: SeparationProblem): Grid | undefined {
  const domains = new Set(transmitters.filter(({ demand }) => demand > 0).map(({ domain }) => domain));
  let [lowest, highest, step] = [Infinity, 0, 0];
  for (const domain of domains) {
    if (!domain?.length) return undefined;
    if (lowest < Infinity) step = divisor(step, Math.abs(domain[0] - lowest));
    for (let i = 1; i < domain.length && step !== 1; i++) step = divisor(domain[i] - domain[0], step);
    [lowest, highest] = [Math.min(lowest, domain[0]), Math.max(highest, domain[domain.length - 1])];
  }
  step ||= 1;
  return lowest < Infinity ? { lowest, step, channelCount: (highest - lowest) / step + 1 } : undefined;
}

/** Whether it asks for the least cost on a short grid of channels, with no exact distances and something to move. */
export function isCellular(problem: SeparationProblem): boolean {
  const { objective, transmitters, rules } = problem;
  if (objective !== "cost" || rules.some(({ kind }) => kind === "exactly")) return false;
  const channelCount = gridOf(problem)?.channelCount ?? Infinity;
  if (channelCount > MAX_CHANNELS || (channelCount + 8) * transmitters.length > MAX_ENTRIES) return false;
  let movable = problem.slotCount;
  for (const { domain, preassigned, firstPreassigned = [], moveCost } of transmitters) {
    const fixed = moveCost < Infinity ? [] : [...firstPreassigned, ...preassigned];
    if (fixed.some((frequency) => !domain || !holds(domain, frequency))) return false;
    movable -= fixed.length;
  }
  return movable > 0;
}
