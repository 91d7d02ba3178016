// The tabu search of Hao, Dorne and Galinier (1998): the best move of a conflicting frequency, where a cell may not
// return to a channel that it left for a time in proportion to the number of candidate moves.
import { buffer, create, Ints } from "../core/buffer";
import { lowestLane } from "../core/extremes";
import { FORBIDDEN } from "./channel-table";
import { ConflictWalk } from "./conflict-walk";

/** The weight of a constraint within a cell. No move that costs this much is made. */
const CO_CELL: i32 = 1 << 28;

@unmanaged
class ChannelTabu {
  walk: ConflictWalk;
  cellOf: Ints;
  cellCount: i32;
  /** For each cell and value, the last iteration in which it is tabu. */
  tabuUntil: Ints;
  iteration: i32;
  /** The cost, and its lowest since the load, relative to the start. */
  cost: i64;
  record: i64;
  snapshot: Ints;
  alpha: f64;
  shortest: i32;
  longest: i32;
  /** The most that a move may add to the cost. */
  allowance: i32;
  /** The moves of the variables surveyed in this iteration, tabu or not: the size of the paper's candidate list. */
  moveCount: i32;
  /** The costs of the moves of the variable that was last surveyed. */
  costs: Ints;

  /** Returns the cost of a variable's best move that is not tabu, or that sets a record. */
  survey(variable: i32, own: i32): i32 {
    const table = this.walk.table;
    const pressures = table.pressures(variable);
    const unary = table.unary.from(variable * table.width);
    const tabuUntil = this.tabuUntil.from(this.cellOf[variable] * table.width);
    const aspiration = i32x4.splat(<i32>max(<i64>own + this.record - this.cost, 0));
    const now = i32x4.splat(this.iteration);
    const forbidden = i32x4.splat(FORBIDDEN);
    const current = i32x4.splat(table.values[variable]);
    let values = i32x4(0, 1, 2, 3);
    let lowest = forbidden;
    let possible = i32x4.splat(0);
    for (let x = 0; x < table.width; x += 4) {
      const costs = i32x4.add(v128.load(pressures.at(x)), v128.load(unary.at(x)));
      const tabu = v128.and(i32x4.ge_s(v128.load(tabuUntil.at(x)), now), i32x4.ge_s(costs, aspiration));
      const allowed = v128.bitselect(forbidden, costs, v128.or(tabu, i32x4.eq(values, current)));
      v128.store(this.costs.at(x), allowed);
      lowest = i32x4.min_s(lowest, allowed);
      possible = i32x4.sub(possible, v128.andnot(i32x4.lt_s(costs, i32x4.splat(CO_CELL)), i32x4.eq(values, current)));
      values = i32x4.add(values, i32x4.splat(4));
    }
    const halves = i32x4.add(possible, v128.shuffle<u32>(possible, possible, 2, 3, 0, 1));
    this.moveCount += i32x4.extract_lane(halves, 0) + i32x4.extract_lane(halves, 1);
    return inline.always(lowestLane(lowest));
  }

  /** Writes the moves of the last survey that have this cost to the walk's `choices`, and returns their number. */
  movesAt(cost: i32): i32 {
    const choices = this.walk.choices;
    let count = 0;
    for (let x = 0, width = this.walk.table.width; x < width; x += 4) {
      let bits = i32x4.bitmask(i32x4.eq(v128.load(this.costs.at(x)), i32x4.splat(cost)));
      for (; bits; bits &= bits - 1) choices[count++] = x + ctz(bits);
    }
    return count;
  }
}

export function createChannelTabu(
  walk: ConflictWalk,
  cellOf: Ints,
  cellCount: i32,
  snapshot: Ints,
  alpha: f64,
  climbs: bool,
): ChannelTabu {
  const search = create<ChannelTabu>();
  search.walk = walk;
  search.cellOf = cellOf;
  search.cellCount = cellCount;
  search.snapshot = snapshot;
  search.alpha = alpha;
  search.allowance = climbs ? FORBIDDEN : 0;
  search.tabuUntil = buffer<i32>(cellCount, walk.table.width);
  search.costs = buffer<i32>(walk.table.width);
  return search;
}

/** `start` must keep the constraints within each cell. The tenure stays from `shortest` to `longest`. */
export function loadChannelTabu(search: ChannelTabu, start: Ints, seed: u32, shortest: i32, longest: i32): void {
  const table = search.walk.table;
  search.walk.load(start, seed);
  search.tabuUntil.fillBytes(0, search.cellCount * table.width);
  search.snapshot.copyFrom(table.values, table.variableCount);
  search.iteration = 0;
  search.cost = 0;
  search.record = 0;
  search.shortest = shortest;
  search.longest = longest;
}

/** With `priced`, a value with a cost of its own is a conflict too. Returns the iterations done. */
export function advanceChannelTabu(search: ChannelTabu, limit: i32, work: i32, priced: bool): i32 {
  const walk = search.walk;
  const table = walk.table;
  let done = 0;
  for (; done < limit && work > 0; done++) {
    walk.gatherCandidates();
    for (let v = 0; priced && v < table.variableCount; v++) {
      if (table.unary[v * table.width + table.values[v]] > 0) walk.nominate(v);
    }
    if (walk.candidateCount === 0) break;
    search.iteration++;
    work -= walk.candidateCount * (table.width >> 1) + (priced ? table.variableCount : 8);
    let chosen = -1;
    let value = -1;
    let bestChange = search.allowance;
    let ties = 0;
    search.moveCount = 0;
    for (let i = 0; i < walk.candidateCount; i++) {
      const v = walk.candidates[i];
      const own = table.cost(v, table.values[v]);
      const cost = search.survey(v, own);
      if (cost >= CO_CELL || cost - own > bestChange) continue;
      if (cost - own < bestChange) ties = 0;
      bestChange = cost - own;
      // Every best move has the same chance, however many of them its variable has.
      const count = search.movesAt(cost);
      ties += count;
      const drawn = walk.random.below(ties);
      if (drawn >= count) continue;
      chosen = v;
      value = walk.choices[drawn];
    }
    if (chosen < 0) continue;

    const left = table.values[chosen];
    table.assign(chosen, value);
    walk.review(chosen);
    const slot = table.members[2 * chosen];
    work -= 12 * (table.arcStart[slot + 1] - table.arcStart[slot]);
    const tenure = max(search.shortest, <i32>min(search.alpha * <f64>search.moveCount, <f64>search.longest));
    search.tabuUntil[search.cellOf[chosen] * table.width + left] = search.iteration + tenure;
    search.cost += bestChange;
    if (search.cost >= search.record) continue;
    search.record = search.cost;
    search.snapshot.copyFrom(table.values, table.variableCount);
  }
  return done;
}
