// Dead-end elimination (Goldstein, 1994; de Givry, Prestwich and O'Sullivan, 2013): a value goes if another one is
// no worse whatever the neighbors take. That keeps the least cost, though not every assignment that has it.
import { highestLane } from "../../core/extremes";
import { CostNetwork } from "./cost-network";

function dominates(network: CostNetwork, index: i32, better: i32, worse: i32): bool {
  const costs = network.variable(index).costs;
  const room = i32x4.splat(network.ceiling - network.floor - costs[worse]);
  let lead = costs[worse] - costs[better];
  for (let arc = network.arcStart[index], end = network.arcStart[index + 1]; arc < end && lead >= 0; arc++) {
    const far = network.variable(network.far[arc]);
    if (far.settled) continue;
    const moved = network.movedBy(arc);
    const farMoved = network.movedBy(network.twin[arc]);
    const betterRow = network.rowOf(arc, better);
    const worseRow = network.rowOf(arc, worse);
    let loss = i32x4.splat(0);
    for (let x = far.from; x < far.to; x += 4) {
      const before = i32x4.sub(v128.load(worseRow.at(x)), i32x4.splat(moved[worse]));
      const after = i32x4.sub(v128.load(betterRow.at(x)), i32x4.splat(moved[better]));
      // Only the far values count that some assignment below the ceiling can have beside the worse value.
      const paid = i32x4.add(i32x4.sub(before, v128.load(farMoved.at(x))), v128.load(far.costs.at(x)));
      loss = i32x4.max_s(loss, v128.and(i32x4.sub(after, before), i32x4.lt_s(paid, room)));
    }
    network.work += far.to - far.from;
    lead -= inline.always(highestLane(loss));
  }
  return lead >= 0;
}

/** Removes the values that `better` dominates. */
function removeDominatedBy(network: CostNetwork, index: i32, better: i32): void {
  const variable = network.variable(index);
  const values = network.valuesOf(variable);
  const gap = network.ceiling - network.floor;
  if (variable.costs[better] >= gap) return;
  let removed = false;
  for (let i = 0; i < variable.count; i++) {
    if (values[i] === better || !dominates(network, index, better, values[i])) continue;
    network.edit(index).costs[values[i]] = gap;
    removed = true;
  }
  if (removed) network.normalize(index);
}

/** Tries all pairs of a variable's values. */
export function removeDominated(network: CostNetwork, index: i32): void {
  const variable = network.variable(index);
  for (let value = variable.from; value < variable.to; value++) removeDominatedBy(network, index, value);
}
