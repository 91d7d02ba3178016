// Existential directional arc consistency (de Givry, Heras, Zytnicki and Larrosa, 2005). Cost flows toward the variables
// that come first, and a variable collects from all its neighbors whenever that raises the floor.
import { buffer, create, Ints } from "../../core/buffer";
import { lowestLane } from "../../core/extremes";
import { CostNetwork, copyRow, RAISED, REMOVED, SHRUNK, TOUCHED, Variable } from "./cost-network";

/** A variable collects only if that closes more than 2^-4 of the gap. Smaller gains cost more time than they save. */
const LEAST_GAIN = 4;

@unmanaged
export class Edac {
  network: CostNetwork;
  /** The variables whose existential support is in doubt. */
  doubted: Ints;
  sums: Ints;

  /** Tells the later neighbors of a variable that has lost values. The earlier ones get full supports instead. */
  spreadLoss(index: i32): bool {
    const network = this.network;
    const last = network.variable(index).count === 1;
    for (let arc = network.arcStart[index], end = network.arcStart[index + 1]; arc < end; arc++) {
      const other = network.far[arc];
      if (network.variable(other).settled || (other < index && !last)) continue;
      if (!network.support(other, network.twin[arc])) return false;
    }
    if (last) network.edit(index).settled = true;
    return true;
  }

  spreadRise(index: i32): bool {
    const network = this.network;
    for (let arc = network.arcStart[index], end = network.arcStart[index + 1]; arc < end; arc++) {
      const other = network.far[arc];
      if (other > index || network.variable(other).settled) continue;
      if (!network.supportFully(other, network.twin[arc])) return false;
    }
    return true;
  }

  /** Whether a value costs nothing, together with some value of each earlier neighbor. The later ones have one. */
  isFree(index: i32, value: i32): bool {
    const network = this.network;
    if (network.variable(index).costs[value] > 0) return false;
    for (let arc = network.arcStart[index], end = network.arcStart[index + 1]; arc < end; arc++) {
      const far = network.variable(network.far[arc]);
      if (network.far[arc] > index || far.settled) continue;
      const row = network.rowOf(arc, value);
      const farMoved = network.movedBy(network.twin[arc]);
      const moved = i32x4.splat(network.movedBy(arc)[value]);
      let x = far.from;
      for (; x < far.to; x += 4) {
        const cost = i32x4.add(v128.load(row.at(x)), v128.load(far.costs.at(x)));
        if (v128.any_true(i32x4.eq(i32x4.sub(cost, v128.load(farMoved.at(x))), moved))) break;
      }
      network.work += 8;
      if (x >= far.to) return false;
    }
    return true;
  }

  /** Sets `sums` to the least that each value pays with all its neighbors, and returns the lowest of them. */
  sumUp(index: i32, variable: Variable): i32 {
    const network = this.network;
    const sums = this.sums;
    copyRow(sums, variable.costs, network.width);
    for (let arc = network.arcStart[index], end = network.arcStart[index + 1]; arc < end; arc++) {
      if (network.far[arc] > index || network.variable(network.far[arc]).settled) continue;
      if (!network.marginalize(variable, arc, true)) continue;
      for (let x = variable.from; x < variable.to; x += 4) {
        const sum = i32x4.add(v128.load(sums.at(x)), v128.load(network.amounts.at(x)));
        v128.store(sums.at(x), i32x4.min_s(sum, i32x4.splat(REMOVED)));
      }
    }
    let lowest = i32x4.splat(REMOVED);
    for (let x = variable.from; x < variable.to; x += 4) lowest = i32x4.min_s(lowest, v128.load(sums.at(x)));
    return inline.always(lowestLane(lowest));
  }

  /** Finds an existential support, or makes one. The sums also show values that no assignment can afford. */
  collect(index: i32): bool {
    const network = this.network;
    const variable = network.variable(index);
    if (this.isFree(index, variable.support)) return true;
    const lowest = this.sumUp(index, variable);
    const gap = network.ceiling - network.floor;
    const values = network.valuesOf(variable);
    let doomed = false;
    for (let i = variable.count - 1; i >= 0; i--) {
      const value = values[i];
      if (this.sums[value] === lowest && this.sums[variable.support] > lowest) variable.support = value;
      if (this.sums[value] < gap) continue;
      network.edit(index).costs[value] = gap;
      doomed = true;
    }
    if (doomed && !network.normalize(index)) return false;
    if (lowest <= gap >> LEAST_GAIN) return true;
    for (let arc = network.arcStart[index], end = network.arcStart[index + 1]; arc < end; arc++) {
      if (network.far[arc] > index || network.variable(network.far[arc]).settled) continue;
      if (!network.supportFully(index, arc)) return false;
    }
    return true;
  }

  /** Establishes node, arc and directional arc consistency. Returns false at a dead end. */
  flow(): bool {
    const network = this.network;
    const events = network.events;
    for (let busy = true; busy; ) {
      if (network.floor >= network.ceiling) return false;
      const floor = network.floor;
      busy = false;
      for (let v = 0; v < network.size; v++) {
        if (network.variable(v).peak >= network.ceiling - network.floor && !network.prune(v)) return false;
        if (!(events[v] & SHRUNK)) continue;
        events[v] &= ~SHRUNK;
        busy = true;
        if (!network.variable(v).settled && !this.spreadLoss(v)) return false;
      }
      for (let v = network.size - 1; v >= 0; v--) {
        if (!(events[v] & RAISED)) continue;
        events[v] &= ~RAISED;
        busy = true;
        if (!network.variable(v).settled && !this.spreadRise(v)) return false;
      }
      busy = busy || network.floor > floor;
      network.work += 2 * network.size;
    }
    return true;
  }

  /** Returns false at a dead end. */
  propagate(): bool {
    const network = this.network;
    const doubted = this.doubted;
    for (let busy = true; busy; ) {
      if (!this.flow()) return false;
      busy = false;
      for (let v = 0; v < network.size; v++) {
        if (network.events[v] & TOUCHED) {
          network.events[v] &= ~TOUCHED;
          doubted[v] = 1;
          for (let arc = network.arcStart[v]; arc < network.arcStart[v + 1]; arc++) {
            doubted[network.far[arc]] |= <i32>(network.far[arc] > v);
          }
        }
        if (!doubted[v]) continue;
        doubted[v] = 0;
        if (!network.variable(v).settled && !this.collect(v)) return false;
        if (!network.events[v]) continue;
        busy = true;
        if (!this.flow()) return false;
      }
    }
    return true;
  }
}

export function createEdac(network: CostNetwork): Edac {
  const edac = create<Edac>();
  edac.network = network;
  edac.doubted = buffer<i32>(network.size);
  edac.sums = buffer<i32>(network.width);
  return edac;
}

export function propagateCosts(edac: Edac): bool {
  return edac.propagate();
}
