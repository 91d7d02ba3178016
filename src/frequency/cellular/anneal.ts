// Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) that fits its budget. A quick pilot finds the temperatures
// at which the network freezes. Short coolings then give early plans, and one long cooling takes the rest.
import { exp, log } from "../../engine/portable-math.js";
import type { Search, SearchContext, Solution } from "../../engine/search.js";
import { SLICE_WORK } from "../../engine/slice-meter.js";
import { holds } from "../../graph/sorted.js";
import { CellAnnealer, LINK_FIELDS, MAX_VISITS } from "../../wasm/frequency/cell-annealer.js";
import { pairCount } from "../separation/size.js";
import { costOf } from "./cost.js";
import type { Cells } from "./network.js";
import { Race } from "./race.js";

/** The pilot's visits to each slot. Each short cooling is `GROWTH` times as long as the one before. */
const [PILOT_SWEEPS, GROWTH] = [400, 4];
/** The shares of the budget by which the pilot and the short coolings have ended. */
const [PILOT_SHARE, EARLY_SHARE] = [0.25, 0.08];
/** The long cooling leaves this much, so that its plan reaches the caller in time. */
const RESERVE = 0.015;
/** A cooling falls to `COLD` of its first temperature, and in its last `TAIL` to the unit of the weights. */
const [COLD, TAIL] = [0.13, 0.08];
/** It starts at no more than this many times the mean cost of a slot in a good plan. */
const HEAT_PER_COST = 4;
/** Nor above where the pilot's cost exceeds its last one by these shares of that, or of its whole fall. */
const [MOLTEN_OF_LAST, MOLTEN_OF_FALL] = [0.9, 0.17];
/** A penalty is at least this many temperatures. It rises at each look, every few sweeps, that finds it broken. */
const [PENALTY, RISE, SWEEPS_PER_LOOK] = [30, 1.1, 10];
/** The exchanges that each visit tries. */
const EXCHANGES = 8;
/** The tour is redrawn after this many rounds of it. */
const ROUNDS_PER_TOUR = 50;

/** The cost of the channels at some temperature, and how many separations they break. */
type Sample = readonly [temperature: number, cost: number, broken?: number];

/** The share of the run that is spent: of its iterations if they are limited, so that it repeats, or else of its time. */
function budgetOf(context: SearchContext): () => number {
  const left = context.iterationsLeft() < Infinity ? context.iterationsLeft : context.secondsLeft;
  const total = left();
  return () => (total === Infinity ? 0 : total > 0 ? 1 - left() / total : 1);
}

/** The temperature at which a cooling should start, from the falling temperatures of the pilot. */
function heatOf(samples: readonly Sample[]): number {
  const [[top, first], [, last]] = [samples[0], samples[samples.length - 1]];
  const molten = last + Math.min(MOLTEN_OF_LAST * last, MOLTEN_OF_FALL * (first - last));
  const at = samples.findIndex(([, cost]) => cost <= molten);
  // Where separations are still broken, they decide when the network freezes, and the cost does not show it.
  if (at < 1 || first <= last || samples[at][2]) return top;
  const [[hotter, above], [colder, below]] = samples.slice(at - 1, at + 1);
  return colder + ((hotter - colder) * (molten - below)) / (above - below);
}

/** The temperature when some share of a cooling is done. The tail starts slowly, since most of its gain comes first. */
function scheduleFrom(hot: number): (done: number) => number {
  const quench = log(Math.min(1, 1 / (COLD * hot)));
  return (done) => {
    const tail = Math.max(0, (done - 1) / TAIL + 1);
    return hot * exp((done / (1 - TAIL)) * log(COLD) + tail * tail * tail * quench);
  };
}

class Cooling {
  private readonly cells: Cells;
  private readonly annealer: CellAnnealer;
  private readonly context: SearchContext;
  /** How often the tour visits each movable slot. */
  private readonly turns: Uint8Array;
  private tourLength: number;
  private toured = 0;
  private unreported = { iterations: 0, work: 0 };
  private offered = { record: Infinity, work: 0 };
  private readonly workOf: { readonly visit: number; readonly move: number; readonly offer: number };
  private workPerVisit: number;

  constructor(cells: Cells, annealer: CellAnnealer, context: SearchContext) {
    const { problem, channelCount, links, bands, movable } = cells;
    this.cells = cells;
    this.annealer = annealer;
    this.context = context;
    this.turns = new Uint8Array(movable.length).fill(1);
    this.tourLength = movable.length;
    this.workOf = {
      visit: 20 + channelCount / 4 + 6 * EXCHANGES,
      move: (2 * (links.length / LINK_FIELDS) + bands.length) / problem.transmitters.length,
      offer: problem.slotCount + pairCount(problem, problem.rules),
    };
    this.workPerVisit = this.workOf.visit + this.workOf.move;
  }

  /** Slots that move at every visit take the most time and gain the least, so the others get more visits. */
  private redrawTour(): void {
    const { turns, annealer } = this;
    const { movable } = this.cells;
    const moves = annealer.moves();
    for (const [i, slot] of movable.entries()) {
      const rate = (moves[slot] * this.tourLength) / (turns[i] * this.toured);
      turns[i] = Math.max(1, Math.round(MAX_VISITS / (1 + (MAX_VISITS - 1) * rate)));
    }
    const tour: number[] = [];
    for (let pass = 0; pass < MAX_VISITS; pass++) {
      for (let i = 0; i < turns.length; i++) if (((pass + i) * turns[i]) % MAX_VISITS < turns[i]) tour.push(movable[i]);
    }
    annealer.follow(tour);
    [this.tourLength, this.toured] = [tour.length, 0];
  }

  /** The record, if it is new and may beat the best plan. The weights are rounded, so the exact cost decides. */
  private offer(): Solution | undefined {
    const { cells, annealer } = this;
    const { record } = annealer;
    const best = this.context.bounds.best?.value ?? Infinity;
    if (record >= this.offered.record || record > best * cells.factor + this.workOf.offer) return undefined;
    this.offered = { record, work: 0 };
    const assignment = annealer.best().map((channel) => cells.lowest + channel * cells.step);
    return { assignment, value: costOf(cells, assignment) };
  }

  private *report(last: boolean): Search {
    const { iterations, work } = this.unreported;
    this.unreported = { iterations: 0, work: 0 };
    this.offered.work += work;
    const due = last || this.offered.work > 50 * this.workOf.offer || iterations >= this.context.iterationsLeft();
    yield { iterations, solution: due || !this.context.bounds.best ? this.offer() : undefined };
  }

  private *visit(temperature: number, visits: number): Search {
    const { unreported } = this;
    const allowed = (): number => this.context.iterationsLeft() - unreported.iterations;
    const count = Math.max(0, Math.min(visits, allowed()));
    const work = count * this.workOf.visit + this.annealer.anneal(temperature, count, EXCHANGES) * this.workOf.move;
    if (count > 0) this.workPerVisit = work / count;
    unreported.iterations += count;
    unreported.work += work;
    this.toured += count;
    if (this.toured >= ROUNDS_PER_TOUR * this.tourLength) this.redrawTour();
    if (unreported.work >= SLICE_WORK / 2 || allowed() <= 0) yield* this.report(false);
  }

  /**
   * Cools until `progress` reaches 1, which gets the visits so far. Penalties fall with the temperature until the
   * share `easing` is done. `look` hears of the state every few sweeps.
   */
  *run(
    temperatureAt: (done: number) => number,
    progress: (visits: number) => number,
    easing: number,
    look: (done: number, temperature: number, broken: number) => void = () => {},
  ): Search {
    const { annealer } = this;
    const period = SWEEPS_PER_LOOK * this.turns.length;
    let [visits, looked, before] = [0, 0, temperatureAt(0)];
    for (let done = 0; done < 1; done = progress(visits)) {
      const temperature = temperatureAt(done);
      const count = Math.min(period, Math.ceil(SLICE_WORK / this.workPerVisit));
      yield* this.visit(temperature, count);
      visits += count;
      if (visits - looked < period) continue;
      look(done, temperature, annealer.reweigh(RISE, done < easing ? temperature / before : 1, PENALTY * temperature));
      [looked, before] = [visits, temperature];
    }
    yield* this.report(true);
  }
}

/** The channels of a plan, and random ones where it has none that is allowed. */
function channelsOf({ hard, homes, lowest, step }: Cells, plan: Int32Array | undefined, { random }: SearchContext) {
  const channels = new Int32Array(hard.slotCount);
  for (const { firstSlot, demand, domain = new Int32Array(), preassigned, moveCost } of hard.transmitters) {
    const given = Array.from(plan?.subarray(firstSlot, firstSlot + demand) ?? []).filter((f) => holds(domain, f));
    const rest = given.filter((frequency) => !preassigned.includes(frequency));
    for (let i = 0, slot = firstSlot; i < demand; i++, slot++) {
      const stays = homes[2 * slot] >= 0 && (!plan || moveCost === Infinity || given.includes(preassigned[i]));
      const frequency = stays ? preassigned[i] : (rest.pop() ?? domain[random.below(domain.length)]);
      channels[slot] = (frequency - lowest) / step;
    }
  }
  return channels;
}

export function* anneal(cells: Cells, context: SearchContext): Search {
  const { bounds } = context;
  const slots = cells.movable.length;
  const spent = budgetOf(context);
  const annealer = new CellAnnealer(cells, context.random.next());
  try {
    const cooling = new Cooling(cells, annealer, context);
    const race = new Race(annealer, context.mailbox);
    /** The progress through that many sweeps, or through the budget up to the share `end` if that comes sooner. */
    const within = (sweeps: number, end: number): ((visits: number) => number) => {
      const begin = spent();
      return (visits) => Math.max(visits / (sweeps * slots), end > begin ? (spent() - begin) / (end - begin) : 0);
    };

    // The pilot goes from the mean cost of a slot on a random channel down to the unit of the weights.
    annealer.load(channelsOf(cells, undefined, context));
    const top = Math.max((2 * annealer.cost) / slots, cells.heaviest / 100, 2);
    const samples: Sample[] = [[top, annealer.cost]];
    annealer.weighAlike(PENALTY * top);
    yield* cooling.run(
      (done) => top * exp(done * log(1 / top)),
      within(PILOT_SWEEPS, PILOT_SHARE),
      0,
      (_, temperature, broken) => samples.push([temperature, annealer.cost, broken]),
    );
    const meanCost = (): number => Math.min(annealer.record, (bounds.best?.value ?? Infinity) * cells.factor) / slots;
    race.propose(heatOf([...samples, [1, annealer.cost]]));
    if (meanCost() === Infinity && annealer.cost > 0) race.propose((HEAT_PER_COST * annealer.cost) / slots);

    for (let sweeps = GROWTH * PILOT_SWEEPS, round = 0; ; sweeps *= GROWTH, round++) {
      race.propose(HEAT_PER_COST * meanCost());
      const hot = Math.max(1, race.heat());
      const temperatureAt = scheduleFrom(hot);
      // Until there is a plan, the penalties keep what they have learned.
      if (bounds.best) annealer.weighAlike(PENALTY * hot);
      const plan = bounds.best?.assignment ?? (round === 0 ? cells.problem.start : undefined);
      if (plan) annealer.load(channelsOf(cells, plan, context));
      if (spent() < EARLY_SHARE) {
        yield* cooling.run(temperatureAt, within(sweeps, EARLY_SHARE), bounds.best ? 1 - 2 * TAIL : 0);
      } else if (spent() < 1 - RESERVE) {
        yield* cooling.run(temperatureAt, within(Infinity, 1 - RESERVE), 1 - 2 * TAIL, (done, temperature, broken) =>
          race.look(done, annealer.cost + PENALTY * temperature * broken),
        );
      } else yield* cooling.run((done) => temperatureAt(1 - TAIL * (1 - done)), within(PILOT_SWEEPS, 1), 0);
    }
  } finally {
    annealer.close();
  }
}
