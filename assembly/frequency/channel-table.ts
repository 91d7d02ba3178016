// The move table of a separation problem: what each slot (one demanded frequency) would pay on each channel, given
// where the others are. A move changes a short range of channels in each neighbor's row, four channels at a time.
import { buffer, create, Ints } from "../core/buffer";
import { lowestLane } from "../core/extremes";

/** The cost of a value that a variable may not take. All other costs together stay below it. */
export const FORBIDDEN: i32 = 1 << 30;
/** Added to the distance of an arc that equal frequencies do not violate. */
export const HOLLOW: i32 = 1 << 30;
const BUCKETS = 2048;

/** One direction of a constraint. */
@unmanaged
export class Arc {
  other: i32;
  /** The least separation, perhaps plus HOLLOW, or the bitwise complement of an exact one. */
  distance: i32;
  weight: i32;
  /** The arc in the other direction. */
  twin: i32;

  @inline
  isViolatedBy(first: i32, second: i32): bool {
    const gap = abs(first - second);
    if (this.distance >= HOLLOW) return gap > 0 && gap < this.distance - HOLLOW;
    return this.distance < 0 ? gap !== ~this.distance : gap < this.distance;
  }
}

@unmanaged
export class ChannelTable {
  slotCount: i32;
  variableCount: i32;
  /** Entries in a row, a multiple of 4. Every variable has this many values, some of them forbidden. */
  width: i32;
  /** The frequency of each channel, ascending, then the largest integer up to index `width`. */
  spectrum: Ints;
  arcStart: Ints;
  arcs: Ints;
  /** Two slots for each variable. The second is -1 unless the variable is a duplex pair. */
  members: Ints;
  variableOf: Ints;
  /** Value x puts a slot on channel options[optionStart[slot] + x]. For a lone slot that is x itself. */
  optionStart: Ints;
  options: Ints;
  /** What each value costs by itself. */
  unary: Ints;
  /** A constraint that is missed by n counts min(n, depth) times. */
  depth: i32;
  rows: Ints;
  /** Each variable's value, or -1. */
  values: Ints;
  /** The frequency of each slot that is placed. */
  frequencies: Ints;
  /** For each stretch of 2^bucketShift frequencies, a vector of channels that starts at or before it. */
  buckets: Ints;
  bucketShift: i32;
  scratch: Ints;

  @inline
  arc(index: i32): Arc {
    return changetype<Arc>(this.arcs.at(index << 2));
  }

  @inline
  channelOf(slot: i32, value: i32): i32 {
    return this.options[this.optionStart[slot] + value];
  }

  /** Adds to the row at the far end of an arc what its near end causes from `frequency`. */
  @inline
  spread(arc: Arc, frequency: i32, weight: i32): void {
    const spectrum = this.spectrum;
    const row = this.rows.from(arc.other * this.width);
    const distance = arc.distance;
    const center = i32x4.splat(frequency);
    const weights = i32x4.splat(weight);
    if (distance < 0) {
      for (let x = 0; x < this.width; x += 4) {
        const missed = i32x4.ne(i32x4.abs(i32x4.sub(v128.load(spectrum.at(x)), center)), i32x4.splat(~distance));
        v128.store(row.at(x), i32x4.add(v128.load(row.at(x)), v128.and(missed, weights)));
      }
    } else if (distance >= HOLLOW) {
      let x = this.buckets[max(0, frequency - (distance - HOLLOW) + 1 - spectrum[0]) >> this.bucketShift];
      for (; spectrum[x] < frequency + (distance - HOLLOW); x++) {
        if (arc.isViolatedBy(frequency, spectrum[x])) row[x] += weight;
      }
    } else {
      const reach = i32x4.splat(distance);
      const depth = i32x4.splat(this.depth);
      let x = this.buckets[max(0, frequency - distance + 1 - spectrum[0]) >> this.bucketShift];
      do {
        const shortfall = i32x4.sub(reach, i32x4.abs(i32x4.sub(v128.load(spectrum.at(x)), center)));
        const times = i32x4.min_s(i32x4.max_s(shortfall, i32x4.splat(0)), depth);
        v128.store(row.at(x), i32x4.add(v128.load(row.at(x)), i32x4.mul(times, weights)));
        x += 4;
      } while (spectrum[x] < frequency + distance);
    }
  }

  /** Enters a variable's slots in their neighbors' rows (sign 1), or takes them out (sign -1). */
  radiate(variable: i32, sign: i32): void {
    for (let member = 0; member < 2; member++) {
      const slot = this.members[2 * variable + member];
      if (slot < 0) break;
      const frequency = this.spectrum[this.channelOf(slot, this.values[variable])];
      this.frequencies[slot] = frequency;
      for (let i = this.arcStart[slot], end = this.arcStart[slot + 1]; i < end; i++) {
        const arc = this.arc(i);
        this.spread(arc, frequency, sign * arc.weight);
      }
    }
  }

  /** Gives a variable another value. -1 lifts it off the spectrum. */
  assign(variable: i32, value: i32): void {
    if (this.values[variable] >= 0) this.radiate(variable, -1);
    this.values[variable] = value;
    if (value >= 0) this.radiate(variable, 1);
  }

  /** Changes the weight of a constraint whose slots are both placed. */
  reweigh(index: i32, change: i32): void {
    const arc = this.arc(index);
    const twin = this.arc(arc.twin);
    arc.weight += change;
    twin.weight += change;
    this.spread(arc, this.frequencies[twin.other], change);
    this.spread(twin, this.frequencies[arc.other], change);
  }

  /** Takes a quarter off each weight above 1. */
  fadeWeights(): void {
    for (let i = 0, end = this.arcStart[this.slotCount]; i < end; i++) {
      const arc = this.arc(i);
      if (arc.weight > 1 && i < arc.twin) this.reweigh(i, -((arc.weight + 2) >> 2));
    }
  }

  clear(): void {
    this.rows.fillBytes(0, this.slotCount * this.width);
    this.values.fillBytes(255, this.variableCount);
  }

  /** What a value would pay to the other variables. */
  @inline
  pressure(variable: i32, value: i32): i32 {
    const first = this.members[2 * variable];
    const second = this.members[2 * variable + 1];
    const own = this.rows[first * this.width + this.channelOf(first, value)];
    return second < 0 ? own : own + this.rows[second * this.width + this.channelOf(second, value)];
  }

  @inline
  cost(variable: i32, value: i32): i32 {
    return this.pressure(variable, value) + this.unary[variable * this.width + value];
  }

  /** The pressure on every value. The row is good until the next call. */
  @inline
  pressures(variable: i32): Ints {
    const first = this.members[2 * variable];
    const second = this.members[2 * variable + 1];
    const firstRow = this.rows.from(first * this.width);
    if (second < 0) return firstRow;
    const secondRow = this.rows.from(second * this.width);
    const firstChannels = this.options.from(this.optionStart[first]);
    const secondChannels = this.options.from(this.optionStart[second]);
    const sums = this.scratch;
    for (let x = 0, width = this.width; x < width; x += 4) {
      const sum = i32x4.add(
        inline.always(gather(firstRow, firstChannels.from(x))),
        inline.always(gather(secondRow, secondChannels.from(x))),
      );
      v128.store(sums.at(x), sum);
    }
    return sums;
  }

  /** The cost of a variable's cheapest value. */
  lowestCost(variable: i32): i32 {
    const pressures = this.pressures(variable);
    const unary = this.unary.from(variable * this.width);
    let lowest = i32x4.splat(FORBIDDEN);
    for (let x = 0, width = this.width; x < width; x += 4) {
      lowest = i32x4.min_s(lowest, i32x4.add(v128.load(pressures.at(x)), v128.load(unary.at(x))));
    }
    return inline.always(lowestLane(lowest));
  }

  /** Writes the values that cost at most `limit` to `found`, and returns their number. */
  valuesWithin(variable: i32, limit: i32, found: Ints): i32 {
    const pressures = this.pressures(variable);
    const unary = this.unary.from(variable * this.width);
    const limits = i32x4.splat(limit);
    let count = 0;
    for (let base = 0, width = this.width; base < width; base += 64) {
      let bits: u64 = 0;
      for (let x = base, end = min(width, base + 64); x < end; x += 4) {
        const costs = i32x4.add(v128.load(pressures.at(x)), v128.load(unary.at(x)));
        bits |= (<u64>i32x4.bitmask(i32x4.le_s(costs, limits))) << (<u64>x);
      }
      for (; bits; bits &= bits - 1) found[count++] = base + <i32>ctz(bits);
    }
    return count;
  }
}

function gather(row: Ints, indices: Ints): v128 {
  let lanes = v128.load32_zero(row.at(indices[0]));
  lanes = v128.load32_lane(row.at(indices[1]), lanes, 1);
  lanes = v128.load32_lane(row.at(indices[2]), lanes, 2);
  return v128.load32_lane(row.at(indices[3]), lanes, 3);
}

export function createChannelTable(
  slotCount: i32,
  variableCount: i32,
  width: i32,
  depth: i32,
  spectrum: Ints,
  arcStart: Ints,
  arcs: Ints,
  members: Ints,
  variableOf: Ints,
  optionStart: Ints,
  options: Ints,
  unary: Ints,
  values: Ints,
): ChannelTable {
  const table = create<ChannelTable>();
  table.slotCount = slotCount;
  table.variableCount = variableCount;
  table.width = width;
  table.depth = depth;
  table.spectrum = spectrum;
  table.arcStart = arcStart;
  table.arcs = arcs;
  table.members = members;
  table.variableOf = variableOf;
  table.optionStart = optionStart;
  table.options = options;
  table.unary = unary;
  table.values = values;
  table.rows = buffer<i32>(slotCount, width);
  table.frequencies = buffer<i32>(slotCount);
  table.scratch = buffer<i32>(width);
  table.buckets = buffer<i32>(BUCKETS);
  let last = width - 1;
  while (last > 0 && spectrum[last] === i32.MAX_VALUE) last--;
  while ((spectrum[last] - spectrum[0]) >> table.bucketShift >= BUCKETS) table.bucketShift++;
  for (let bucket = 0, x = 0; bucket < BUCKETS; bucket++) {
    while (x < last && (spectrum[x] - spectrum[0]) >> table.bucketShift < bucket) x++;
    table.buckets[bucket] = x & ~3;
  }
  table.clear();
  return table;
}

/** Gives a variable a value, or -1 for none. Returns what it pays there. */
export function assignValue(table: ChannelTable, variable: i32, value: i32): i32 {
  table.assign(variable, value);
  return value < 0 ? 0 : table.cost(variable, value);
}
