// Reads the frequencies that transmitters may use. All of them are counted before any is listed.
import { MAX_DOMAIN, MAX_FREQUENCY, MAX_LISTED } from "../../formats/frequency/schema.js";
import { distinct, progression } from "../../graph/sorted.js";
import { arrayAt, integerAt, isRecord, recordAt, refuse } from "../fields.js";

export const frequencyAt = (path: string, value: unknown): number => integerAt(path, value, 0, MAX_FREQUENCY);
export const stepAt = (path: string, value: unknown = 1): number => integerAt(path, value, 1, MAX_FREQUENCY);

interface Written {
  readonly length: number;
  list(): Int32Array;
}

function writtenAt(path: string, value: unknown): Written {
  if (!isRecord(value)) {
    const items = arrayAt(path, value);
    const list = () => distinct(new Int32Array(items.length).map((_, i) => frequencyAt(`${path}[${i}]`, items[i])));
    return { length: items.length, list };
  }
  const range = recordAt(path, value, ["from", "to", "step"]);
  const from = frequencyAt(`${path}.from`, range.from);
  const step = stepAt(`${path}.step`, range.step);
  const length = Math.floor((integerAt(`${path}.to`, range.to, from, MAX_FREQUENCY) - from) / step) + 1;
  return { length, list: () => progression(from, step, length) };
}

/** The domains of one problem. Transmitters with equal domains share one array. */
export class DomainReader {
  private readonly written = new Map<unknown, Written>();
  private listed = 0;

  add(path: string, value: unknown): void {
    if (value === undefined || this.written.has(value)) return;
    const domain = writtenAt(path, value);
    if (domain.length > MAX_DOMAIN) {
      refuse(path, `${domain.length} frequencies are over the limit of ${MAX_DOMAIN}`, "too-large");
    }
    this.listed += domain.length;
    if (this.listed > MAX_LISTED) refuse(path, `the domains list over ${MAX_LISTED} frequencies in all`, "too-large");
    this.written.set(value, domain);
  }

  /** The ascending frequencies of each value that was added. */
  list(): Map<unknown, Int32Array> {
    const byHash = new Map<number, Int32Array[]>();
    const domains = new Map<unknown, Int32Array>();
    for (const [value, { list }] of this.written) {
      const domain = list();
      let hash = 0;
      for (let i = 0; i < domain.length; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ domain[i], 0x9e3779b1) + 1;
      const alike = byHash.get(hash) ?? [];
      const same = alike.find((other) => other.length === domain.length && other.every((f, i) => f === domain[i]));
      if (!same) byHash.set(hash, [...alike, domain]);
      domains.set(value, same ?? domain);
    }
    return domains;
  }
}
