// Ascending arrays of numbers, as sets.

/** The first position whose entry is at least `value`, or `end`. Only the entries from `start` to `end` need be sorted. */
export function positionOf(
  sorted: ArrayLike<number>,
  value: number,
  start: number = 0,
  end: number = sorted.length,
): number {
  let low = start;
  let high = end;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function holds(sorted: ArrayLike<number>, value: number): boolean {
  return sorted[positionOf(sorted, value)] === value;
}

/** Sorts an array in place, and returns its different entries. */
export function distinct<Entries extends Int32Array | Float64Array>(entries: Entries): Entries {
  entries.sort();
  let count = 0;
  for (let i = 0; i < entries.length; i++) if (i === 0 || entries[i] !== entries[i - 1]) entries[count++] = entries[i];
  return (count === entries.length ? entries : entries.slice(0, count)) as Entries;
}

export function union(first: Int32Array, second: Int32Array): Int32Array {
  const merged = new Int32Array(first.length + second.length);
  let [i, j, count] = [0, 0, 0];
  while (i < first.length || j < second.length) {
    const least = j === second.length || (i < first.length && first[i] < second[j]) ? first[i] : second[j];
    merged[count++] = least;
    if (i < first.length && first[i] === least) i++;
    if (j < second.length && second[j] === least) j++;
  }
  return merged.subarray(0, count);
}

/** `length` integers from `from`, `step` apart. */
export function progression(from: number, step: number, length: number): Int32Array {
  const entries = new Int32Array(length);
  for (let i = 0; i < length; i++) entries[i] = from + i * step;
  return entries;
}

/** The greatest common divisor, which gives the step of a grid. */
export const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
