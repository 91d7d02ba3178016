// First fit serves the calls one by one, each with the lowest frequency that is left. It gives the first plan, and a
// search over the order of the calls gives the best ones where demands are high.
import type { Search, SearchContext, Solution } from "../../engine/search.js";
import { divisor, positionOf } from "../../graph/sorted.js";
import { CallOrder } from "../../wasm/frequency/call-order.js";
import { compile, type Network } from "./network.js";
import type { SeparationProblem } from "./problem.js";
import { bandsOf, hardSeparations, measure, slides, type Term } from "./terms.js";

const MAX_BITS = 2 ** 29;
/** Trials without progress, for each place in an order, after which the order is left. */
const PATIENCE = 20;

/** The highest frequency that a plan as good as the best can need. */
function ceilingOf(problem: SeparationProblem, { bounds: { best } }: SearchContext): number {
  if (best && problem.objective === "highest") return best.value;
  if (!best || problem.objective !== "span" || !slides(problem)) return Infinity;
  return (problem.transmitters[0].domain?.[0] ?? 1) + best.value;
}

/** The network without the frequencies that the best plan has made useless, if this thread has room for one. */
export function compileBelowBest(
  problem: SeparationProblem,
  terms: readonly Term[],
  context: SearchContext,
): Search<Network | undefined> {
  return compile(problem, terms, ceilingOf(problem, context), context.lane);
}

/** First fit on an even grid of channels. Its `search` must be closed. */
interface Dispatcher {
  readonly search: CallOrder;
  /** The transmitters, those that block the most of their neighbors' spectrum first. */
  readonly ranking: readonly number[];
  /** The number of channels with which a plan beats the best one. */
  target(): number;
  solution(): Solution | undefined;
}

/** It needs the span or the highest frequency as the objective, and nothing but minimum separations and domains. */
function openDispatcher(
  problem: SeparationProblem,
  terms: readonly Term[],
  context: SearchContext,
): Dispatcher | undefined {
  const { transmitters, objective } = problem;
  if (objective === "order" || objective === "cost" || terms.some(({ exact, hollow }) => exact || hollow))
    return undefined;
  if (transmitters.some(({ preassigned, moveCost }) => preassigned.length > 0 && moveCost > 0)) return undefined;
  const bands = bandsOf(problem, terms, ceilingOf(problem, context));
  if (bands.length === 0) return undefined;
  const lowest = bands.reduce((least, band) => Math.min(least, band[0]), Infinity);
  const highest = bands.reduce((most, band) => Math.max(most, band[band.length - 1]), 0);
  let step = 0;
  for (const band of bands) for (let i = 0; i < band.length && step !== 1; i++) step = divisor(band[i] - lowest, step);
  step ||= 1;
  const channelCount = (highest - lowest) / step + 1;
  if (!(channelCount * transmitters.length <= MAX_BITS)) return undefined;

  const separations = hardSeparations(problem, terms);
  const channelsOf = new Map(
    Array.from(new Set(transmitters.map(({ domain }) => domain)), (domain) => [
      domain,
      domain?.subarray(positionOf(domain, lowest), positionOf(domain, highest + 1)).map((f) => (f - lowest) / step),
    ]),
  );
  const cells = transmitters.map(({ demand, domain }, t) => ({
    demand,
    channels: channelsOf.get(domain),
    firstChannel: Number(!domain && lowest === 0),
    links: [...separations[t]].map(([other, distance]) => [other, Math.ceil(distance / step)] as const),
  }));
  const load = cells.map(({ links }) => links.reduce((sum, [other, apart]) => sum + apart * cells[other].demand, 0));
  const search = new CallOrder(cells, channelCount, context.random.next());
  return {
    search,
    ranking: [...cells.keys()].sort((a, b) => load[b] - load[a]),
    target() {
      const best = context.bounds.best?.value ?? Infinity;
      return Math.min(channelCount, Math.ceil((objective === "span" ? best : best - lowest) / step));
    },
    solution() {
      if (search.unserved > 0) return undefined;
      const assignment = search.channels().map((channel) => lowest + channel * step);
      return { assignment, value: measure(problem, assignment) };
    },
  };
}

/** An order that takes about `rounds` rounds to meet the demands. */
function orderFor({ transmitters }: SeparationProblem, ranking: readonly number[], rounds: number): number[] {
  return ranking.flatMap((t) => Array<number>(Math.ceil(transmitters[t].demand / rounds)).fill(t));
}

/** The same sequence of calls, from an order that is about twice as long. */
function doubled({ transmitters }: SeparationProblem, order: readonly number[]): number[] {
  const waiting = transmitters.map(({ demand }) => demand);
  return [...order, ...order].filter((t) => waiting[t]-- > 0);
}

/** Yields one plan, if first fit applies and finds one. */
export function* firstFit(problem: SeparationProblem, terms: readonly Term[], context: SearchContext): Search {
  const dispatcher = openDispatcher(problem, terms, context);
  try {
    dispatcher?.search.load(orderFor(problem, dispatcher.ranking, 1), dispatcher.target());
    yield { solution: dispatcher?.solution() };
  } finally {
    dispatcher?.search.close();
  }
}

/**
 * Climbs from one order after another. With `periodic` each starts short, so that it repeats, and doubles whenever the
 * climb stalls. Such orders suit even demands; where a few cells dominate, it is best to serve those first.
 */
export function* searchCallOrders(
  problem: SeparationProblem,
  terms: readonly Term[],
  periodic: boolean,
  context: SearchContext,
): Search {
  const dispatcher = openDispatcher(problem, terms, context);
  if (!dispatcher) return;
  const { search, ranking, target, solution } = dispatcher;
  const { random } = context;
  const levels = 32 - Math.clz32(Math.ceil(problem.slotCount / problem.transmitters.length));

  function* climb(order: readonly number[], patience: number): Search<number[]> {
    let aim = target();
    search.load(order, aim);
    for (let [stalled, record] = [0, Infinity]; stalled < patience; ) {
      const iterations = search.advance(context.iterationsLeft());
      yield { iterations, solution: solution() };
      stalled = search.unserved < record ? 0 : stalled + iterations;
      record = search.unserved;
      if (target() === aim) continue;
      [aim, record] = [target(), Infinity];
      search.load(search.order(), aim);
    }
    return search.order();
  }

  try {
    for (let restart = 0; ; restart++) {
      const rounds = periodic ? 2 ** (levels - ((restart + context.lane) % levels)) : 1;
      const patience = PATIENCE * (periodic ? 1 : 5) * (1 + restart / levels);
      let order = orderFor(problem, ranking, rounds);
      if (periodic && restart % 2 === 0) random.shuffle(order);
      for (let length = 0; length < problem.slotCount; order = doubled(problem, order)) {
        length = order.length;
        order = yield* climb(order, patience * length);
      }
    }
  } finally {
    search.close();
  }
}
