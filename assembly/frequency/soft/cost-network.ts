// A network of cost tables that is changed only by moves of cost, from a table to a variable's values or back, and from
// all of a variable's values to the floor (Schiex, 2000). No move changes the cost of any assignment or leaves a
// negative cost, so the floor is a lower bound. The tables are never written: each arc notes what it has moved.
import { Buffer, buffer, create, Ints } from "../../core/buffer";
import { highestLane, lowestLane } from "../../core/extremes";

/** The cost of a value that has been removed. */
export const REMOVED: i32 = 1 << 30;
/** While no arc has moved this much, and the ceiling is at most 2^24, no sum overflows. */
const MOST_MOVED: i32 = 1 << 28;
const HEADER: i32 = 8;

/** What has happened to a variable since propagation last looked at it. */
export const SHRUNK: u8 = 1;
export const RAISED: u8 = 2;
export const TOUCHED: u8 = 4;

/** A header of eight integers, then a row with the cost of each value, then a row that lists the values left. */
@unmanaged
export class Variable {
  count: i32;
  /** Multiples of 8 that enclose the values left. */
  from: i32;
  to: i32;
  /** No value left costs more. */
  peak: i32;
  /** The value that last cost nothing, together with some value of each neighbor. */
  support: i32;
  /** It has one value, and its tables have been emptied into its neighbors. */
  settled: bool;

  @inline
  get costs(): Ints {
    return changetype<Ints>(this).from(HEADER);
  }
}

/** For short rows, a loop beats the call behind `memory.copy`. */
export function copyRow(target: Ints, source: Ints, length: i32): void {
  for (let i = 0; i < length; i += 8) {
    v128.store(target.at(i), v128.load(source.at(i)));
    v128.store(target.at(i), v128.load(source.at(i), 16), 16);
  }
}

@unmanaged
export class CostNetwork {
  size: i32;
  /** Entries in a row, a multiple of 8. */
  width: i32;
  variables: Ints;
  /** The arcs into each variable. For each: the variable at its far end, and the arc in the other direction. */
  arcStart: Ints;
  far: Ints;
  twin: Ints;
  /** For each arc, a row for each value of the far variable, with its cost beside each value of the near one. */
  tables: Buffer<Ints>;
  /** For each arc, a row with what has moved from its table to each value of the near variable. */
  moved: Ints;
  floor: i32;
  /** Only assignments cheaper than this are of interest. */
  ceiling: i32;
  events: Buffer<u8>;
  /** The arc that moved cost last, which gets the blame for a dead end. */
  culprit: i32;
  /** The trail is full or an arc has moved too much. Dead ends prove nothing from then on. */
  exhausted: bool;
  /** Vector operations so far. */
  work: f64;
  /** Rows as they were, each followed by its address and its length. */
  trail: Ints;
  trailLength: i32;
  trailCapacity: i32;
  /** For each variable and then each arc, the epoch in which it was last saved. In epoch 0 nothing is. */
  saved: Buffer<i64>;
  epoch: i64;
  /** The row that `marginalize` fills and `project` moves. */
  amounts: Ints;
  terms: Ints;

  @inline
  variable(index: i32): Variable {
    return changetype<Variable>(this.variables.at(index * (HEADER + 2 * this.width)));
  }

  @inline
  valuesOf(variable: Variable): Ints {
    return variable.costs.from(this.width);
  }

  @inline
  movedBy(arc: i32): Ints {
    return this.moved.from(arc * this.width);
  }

  save(key: i32, row: Ints, length: i32): void {
    this.saved[key] = this.epoch;
    const end = this.trailLength + length;
    if (end + 4 > this.trailCapacity) {
      this.exhausted = true;
      return;
    }
    copyRow(this.trail.from(this.trailLength), row, length);
    this.trail[end] = changetype<i32>(row);
    this.trail[end + 1] = length;
    this.trailLength = end + 4;
  }

  /** A variable that is about to change. */
  @inline
  edit(index: i32): Variable {
    const variable = this.variable(index);
    if (this.saved[index] < this.epoch) this.save(index, changetype<Ints>(variable), HEADER + 2 * this.width);
    return variable;
  }

  undo(trailLength: i32): void {
    while (this.trailLength > trailLength) {
      const end = this.trailLength - 4;
      this.trailLength = end - this.trail[end + 1];
      copyRow(changetype<Ints>(this.trail[end]), this.trail.from(this.trailLength), this.trail[end + 1]);
    }
    this.events.fillBytes(0, this.size);
  }

  /** Removes the values that would take the floor to the ceiling. Returns whether any is left. */
  prune(index: i32): bool {
    const variable = this.edit(index);
    const costs = variable.costs;
    const values = this.valuesOf(variable);
    const gap = this.ceiling - this.floor;
    let count = 0;
    let peak = 0;
    for (let i = 0, end = variable.count; i < end; i++) {
      const value = values[i];
      const cost = costs[value];
      values[count] = value;
      count += <i32>(cost < gap);
      costs[value] = select(cost, REMOVED, cost < gap);
      peak = max(peak, select(cost, 0, cost < gap));
    }
    if (count === 0) return false;
    if (count < variable.count) this.events[index] = SHRUNK | RAISED | TOUCHED;
    variable.count = count;
    variable.peak = peak;
    variable.from = values[0] & ~7;
    variable.to = (values[count - 1] + 8) & ~7;
    return true;
  }

  /** Moves the cost of a variable's cheapest value to the floor. */
  level(index: i32): void {
    const variable = this.edit(index);
    const costs = variable.costs;
    const values = this.valuesOf(variable);
    let lowest = REMOVED;
    for (let i = 0; i < variable.count; i++) lowest = min(lowest, costs[values[i]]);
    this.floor += lowest;
    for (let i = 0; i < variable.count; i++) costs[values[i]] -= lowest;
  }

  /** Levels and prunes a variable. Returns false at a dead end. */
  normalize(index: i32): bool {
    this.level(index);
    return this.floor < this.ceiling && this.prune(index);
  }

  /**
   * Sets `amounts` to the least that each value of `near` pays in the arc's table, and with `full` for the far value too.
   * Returns whether any is other than 0.
   */
  marginalize(near: Variable, arc: i32, full: bool): bool {
    const far = this.variable(this.far[arc]);
    const values = this.valuesOf(far);
    const farMoved = this.movedBy(this.twin[arc]);
    const table = this.tables[arc];
    const terms = this.terms;
    const width = this.width;
    const count = far.count;
    const mask = -(<i32>full);
    for (let i = 0; i < count; i++) {
      const value = values[i];
      terms[2 * i] = <i32>table.at(value * width);
      terms[2 * i + 1] = (far.costs[value] & mask) - farMoved[value];
    }
    const moved = this.movedBy(arc);
    const amounts = this.amounts;
    const end = terms.at(2 * count);
    const removed = i32x4.splat(REMOVED);
    // A value that pays this much is removed at once, so the rest of its cost may stay where it is.
    const gap = i32x4.splat(this.ceiling - this.floor);
    let any = i32x4.splat(0);
    for (let x = near.from, to = near.to; x < to; x += 8) {
      let low = removed;
      let high = removed;
      let term = terms.at(0);
      do {
        const row = load<usize>(term) + ((<usize>x) << 2);
        const bias = v128.load32_splat(term, 4);
        low = i32x4.min_s(low, i32x4.add(v128.load(row), bias));
        high = i32x4.min_s(high, i32x4.add(v128.load(row, 16), bias));
        term += 8;
      } while (term < end);
      low = i32x4.min_s(i32x4.sub(low, v128.load(moved.at(x))), gap);
      high = i32x4.min_s(i32x4.sub(high, v128.load(moved.at(x), 16)), gap);
      low = v128.andnot(low, i32x4.eq(v128.load(near.costs.at(x)), removed));
      high = v128.andnot(high, i32x4.eq(v128.load(near.costs.at(x), 16), removed));
      v128.store(amounts.at(x), low);
      v128.store(amounts.at(x), high, 16);
      any = v128.or(any, v128.or(low, high));
    }
    this.work += (count + 4) * (((near.to - near.from) >> 2) + 2);
    return v128.any_true(any);
  }

  /** Moves `amounts` from an arc's table to its near variable, or back if negative. Returns the cheapest value's cost. */
  @inline
  transfer(index: i32, arc: i32): i32 {
    const variable = this.edit(index);
    const moved = this.movedBy(arc);
    if (this.saved[this.size + arc] < this.epoch) this.save(this.size + arc, moved, this.width);
    const costs = variable.costs;
    const amounts = this.amounts;
    let lowest = i32x4.splat(REMOVED);
    let peak = i32x4.splat(0);
    let rise = peak;
    let farthest = peak;
    for (let x = variable.from, to = variable.to; x < to; x += 4) {
      const amount = v128.load(amounts.at(x));
      const total = i32x4.add(v128.load(moved.at(x)), amount);
      const cost = i32x4.add(v128.load(costs.at(x)), amount);
      v128.store(moved.at(x), total);
      v128.store(costs.at(x), cost);
      lowest = i32x4.min_s(lowest, cost);
      peak = i32x4.max_s(peak, v128.and(cost, i32x4.splat(REMOVED - 1)));
      rise = i32x4.max_s(rise, amount);
      farthest = v128.or(farthest, i32x4.abs(total));
    }
    if (v128.any_true(v128.and(farthest, i32x4.splat(-MOST_MOVED)))) this.exhausted = true;
    if (v128.any_true(rise)) {
      this.events[index] |= RAISED | TOUCHED;
      this.culprit = arc;
    }
    variable.peak = inline.always(highestLane(peak));
    return inline.always(lowestLane(lowest));
  }

  /** The same, and then passes on to the floor what it can. Returns false at a dead end. */
  project(index: i32, arc: i32): bool {
    const lowest = this.transfer(index, arc);
    if (this.exhausted) return false;
    if (lowest > 0) return this.normalize(index);
    return this.variable(index).peak < this.ceiling - this.floor || this.prune(index);
  }

  /** Gives each value of a variable a far value with which the arc's table is 0. Returns false at a dead end. */
  @inline
  support(index: i32, arc: i32): bool {
    return !this.marginalize(this.variable(index), arc, false) || this.project(index, arc);
  }

  /** The same with a far value that costs nothing itself. The far variable lends what that takes. */
  supportFully(index: i32, arc: i32): bool {
    if (!this.marginalize(this.variable(index), arc, true)) return true;
    return this.project(index, arc) && this.support(this.far[arc], this.twin[arc]);
  }

  /** The present cost of a near value beside each far value is its row, less this and what the twin has moved. */
  @inline
  rowOf(arc: i32, value: i32): Ints {
    return this.tables[this.twin[arc]].from(value * this.width);
  }
}

/** `costs` has a row for each variable. No cost, there or in a table, may exceed the ceiling. */
export function createCostNetwork(
  size: i32,
  width: i32,
  costs: Ints,
  arcStart: Ints,
  far: Ints,
  twin: Ints,
  tables: Buffer<Ints>,
  ceiling: i32,
  trailCapacity: i32,
): CostNetwork {
  const network = create<CostNetwork>();
  network.size = size;
  network.width = width;
  network.arcStart = arcStart;
  network.far = far;
  network.twin = twin;
  network.tables = tables;
  network.ceiling = ceiling;
  network.trailCapacity = trailCapacity;
  network.variables = buffer<i32>(size, HEADER + 2 * width);
  network.moved = buffer<i32>(arcStart[size], width);
  network.events = buffer<u8>(size);
  network.trail = buffer<i32>(trailCapacity);
  network.saved = buffer<i64>(size + arcStart[size]);
  network.amounts = buffer<i32>(width);
  network.terms = buffer<i32>(width, 2);
  network.events.fillBytes(SHRUNK | RAISED | TOUCHED, size);
  for (let v = 0; v < size; v++) {
    const variable = network.variable(v);
    variable.count = width;
    copyRow(variable.costs, costs.from(v * width), width);
    for (let x = 0; x < width; x++) network.valuesOf(variable)[x] = x;
    if (network.floor < ceiling) network.normalize(v);
  }
  return network;
}

export function floorOf(network: CostNetwork): i32 {
  return network.floor;
}

export function workOf(network: CostNetwork): f64 {
  return network.work;
}

export function isExhausted(network: CostNetwork): bool {
  return network.exhausted;
}

export function lowerCeiling(network: CostNetwork, ceiling: i32): void {
  network.ceiling = min(network.ceiling, ceiling);
}

export function countValues(network: CostNetwork, index: i32): i32 {
  return network.variable(index).count;
}

export function listValues(network: CostNetwork, index: i32): Ints {
  return network.valuesOf(network.variable(index));
}
