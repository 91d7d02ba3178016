// Instances on disk: where their files are, and the hash of what is in them.
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { KempeError } from "../errors.js";
import { CELAR_FILE } from "../formats/frequency/detect.js";
import { isFolder, openSource } from "../node/files.js";
import { filesOf, wholeOf } from "../node/problem-files.js";
import type { CatalogEntry } from "./catalog.js";
import { sha256 } from "./run.js";

export interface Instance {
  readonly name: string;
  /** What `kempe solve` would be given: the first of `files`, or their folder. */
  readonly path: string;
  readonly files: readonly string[];
  readonly hash: string;
}

/** Where `kempe fetch` keeps its downloads. */
export function cacheFolder(): string {
  const { KEMPE_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return KEMPE_CACHE || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "kempe");
}

/** Of the content after any decompression, so that a gzipped copy is the same instance. */
export async function checksumOf(path: string): Promise<string> {
  const hash = createHash("sha256");
  for (const chunk of (await openSource(path)).chunks()) hash.update(chunk);
  return hash.digest("hex");
}

export function hashOf(checksums: readonly string[]): string {
  return checksums.length === 1 ? checksums[0] : sha256(checksums.toSorted().join("\n"));
}

export async function instanceAt(given: string, name?: string, weighted = false): Promise<Instance> {
  const path = wholeOf(given);
  const files = filesOf(path, weighted);
  if (files.length === 0) {
    throw new KempeError("invalid-input", `${path} is a folder, and no RLFAP instance; name the files in it`);
  }
  const checksums: string[] = [];
  for (const file of files) checksums.push(await checksumOf(file));
  const folder = isFolder(path);
  const stem = folder
    ? basename(resolve(path))
    : basename(path).replace(/(?<=.)\.(instance\.json|[a-z]\w*?)(\.b)?(\.gz)?$/i, "");
  return { name: name ?? stem, path: folder ? path : files[0], files, hash: hashOf(checksums) };
}

/** Looks for a catalog's instance, gzipped or not, in a data folder or in any of the subfolders that would hold it. */
export function locate({ files }: CatalogEntry, folder: string): string | undefined {
  const [{ path }] = files;
  const steps = (CELAR_FILE.test(path) ? dirname(path) : path).split("/");
  return steps
    .map((_, skipped) => join(folder, ...steps.slice(skipped)))
    .flatMap((candidate) => [candidate, `${candidate}.gz`])
    .find((candidate) => existsSync(candidate));
}
