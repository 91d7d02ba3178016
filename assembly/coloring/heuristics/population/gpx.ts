// The greedy partition crossover (Galinier and Hao, 1999), with the random and unbalanced forms of Moalic and
// Gondran (2018). The parents take turns to hand down their largest remaining class.
import { Buffer, buffer, create, Ints } from "../../../core/buffer";
import { highestLane } from "../../../core/extremes";
import { createRandom, Random } from "../../../core/random";

/** A parent's classes as linked lists, with the number of vertices in each that the child does not have yet. */
@unmanaged
class Parent {
  colors: Ints;
  sizes: Ints;
  first: Ints;
  next: Ints;
}

@unmanaged
class Crossover {
  vertexCount: i32;
  /** The parents' colors are below this. */
  span: i32;
  parents: Buffer<Parent>;
  ties: Ints;
  random: Random;

  index(parent: Parent): void {
    parent.sizes.fillBytes(0, this.span + 3);
    parent.first.fillBytes(255, this.span);
    for (let v = 0; v < this.vertexCount; v++) {
      const color = parent.colors[v];
      parent.sizes[color] += 1;
      parent.next[v] = parent.first[color];
      parent.first[color] = v;
    }
  }

  /** One of the largest classes. Sizes count only up to `cap`, so a cap of 1 draws among all that are not empty. */
  drawClass(sizes: Ints, cap: i32): i32 {
    const span = this.span;
    const ties = this.ties;
    let sizesSeen = i32x4.splat(0);
    for (let color = 0; color < span; color += 4) sizesSeen = i32x4.max_s(sizesSeen, v128.load(sizes.at(color)));
    const wanted = min(inline.always(highestLane(sizesSeen)), cap);
    let count = 0;
    for (let color = 0; color < span; color++) {
      ties[count] = color;
      count += i32(sizes[color] >= wanted);
    }
    return ties[this.random.below(count)];
  }
}

/** `colors` holds up to three parents, one after another, with colors below `capacity`. */
export function createCrossover(vertexCount: i32, capacity: i32, colors: Ints): Crossover {
  const crossover = create<Crossover>();
  crossover.vertexCount = vertexCount;
  crossover.parents = buffer<Parent>(3);
  for (let i = 0; i < 3; i++) {
    const parent = create<Parent>();
    parent.colors = colors.from(i * vertexCount);
    parent.sizes = buffer<i32>(capacity);
    parent.first = buffer<i32>(capacity);
    parent.next = buffer<i32>(vertexCount);
    crossover.parents[i] = parent;
  }
  crossover.ties = buffer<i32>(capacity + 1);
  crossover.random = createRandom(0);
  return crossover;
}

/**
 * The first `randomClasses` classes are drawn at random instead of by size. With a `bias` of 0 the parents take turns;
 * otherwise it is the chance that the first gives each class. The vertices left over get the third parent's colors, or
 * else random ones.
 */
export function cross(
  crossover: Crossover,
  parentCount: i32,
  span: i32,
  child: Ints,
  colorCount: i32,
  seed: u32,
  randomClasses: i32,
  bias: f64,
): void {
  const parents = crossover.parents;
  const random = crossover.random;
  random.reseed(seed);
  crossover.span = span;
  for (let i = 0; i < parentCount; i++) crossover.index(parents[i]);
  child.fillBytes(255, crossover.vertexCount);
  for (let color = 0; color < colorCount; color++) {
    let turn = color % parentCount;
    if (bias > 0) turn = random.fraction() < bias ? 0 : parentCount > 2 ? 1 + random.below(2) : 1;
    const giver = parents[turn];
    const given = crossover.drawClass(giver.sizes, color < randomClasses ? 1 : i32.MAX_VALUE);
    for (let v = giver.first[given]; v >= 0; v = giver.next[v]) {
      if (child[v] >= 0) continue;
      child[v] = color;
      for (let i = 0; i < parentCount; i++) parents[i].sizes[parents[i].colors[v]] -= 1;
    }
  }
  for (let v = 0; v < crossover.vertexCount; v++) {
    if (child[v] < 0) child[v] = parentCount > 2 ? parents[2].colors[v] : random.below(colorCount);
  }
}
