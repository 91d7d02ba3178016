// What each carrier suffers at each start: the two N by M matrices of Funabiki and Nishikawa (1997).
import type { Bound, Solution } from "../../engine/search.js";
import { positionOf } from "../../graph/sorted.js";
import { weightOf } from "../scale.js";
import type { SatelliteProblem } from "./problem.js";

export interface Placements extends SatelliteProblem {
  /** At `start * carriers + carrier`: the level of the largest interference, or `Infinity` where it does not fit. */
  readonly largest: Float64Array;
  /** The same for the total, as the scale weighs it. */
  readonly totals: Float64Array;
}

export function placementsOf(problem: SatelliteProblem): Placements {
  const { lengths, segmentCount, interference, levels, scale } = problem;
  const largest = new Float64Array(lengths.length * segmentCount).fill(Infinity);
  const totals = largest.slice();
  for (let carrier = 0, row = 0; carrier < lengths.length; row += lengths[carrier++]) {
    for (let start = 0; start + lengths[carrier] <= segmentCount; start++) {
      let [most, sum] = [0, 0];
      for (let i = 0; i < lengths[carrier]; i++) {
        const entry = interference[(row + i) * segmentCount + start + i];
        most = Math.max(most, entry);
        sum += weightOf(entry, scale);
      }
      largest[start * lengths.length + carrier] = positionOf(levels, most);
      totals[start * lengths.length + carrier] = sum;
    }
  }
  return { ...problem, largest, totals };
}

/** The score of carriers at these starts, which count from 0. */
export function scoreOf({ largest, totals, base }: Placements, starts: Int32Array): number {
  let [level, total] = [0, 0];
  for (let carrier = 0; carrier < starts.length; carrier++) {
    const placement = starts[carrier] * starts.length + carrier;
    if (largest[placement] > level) level = largest[placement];
    total += totals[placement];
  }
  return level * base + total;
}

export function solutionOf(placements: Placements, starts: Int32Array): Solution {
  const positions = [...starts].flatMap((start, i) =>
    Array.from({ length: placements.lengths[i] }, (_, j) => start + j + 1),
  );
  return { assignment: Int32Array.from(positions), value: scoreOf(placements, starts) };
}

/** The carriers side by side in their given order. */
export function givenOrder(placements: Placements): Solution {
  const starts = new Int32Array(placements.lengths.length);
  for (let i = 1; i < starts.length; i++) starts[i] = starts[i - 1] + placements.lengths[i - 1];
  return solutionOf(placements, starts);
}

/** No plan stays below this level, since some carrier reaches it wherever it is. */
export function lowestLevel({ lengths, largest }: Placements): number {
  const least = Array.from(lengths, () => Infinity);
  for (const [i, level] of largest.entries()) least[i % least.length] = Math.min(least[i % least.length], level);
  return Math.max(...least);
}

/** The bound that no plan is below a level, and that none on that level has a smaller total. */
export function boundOf({ base, scale }: Placements, level: number, total: number, kind: string): Bound {
  // Totals that were rounded prove nothing to the last digit.
  return { value: level * base + total - (scale.exact ? 0 : 0.5), proof: { kind } };
}
