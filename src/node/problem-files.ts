// The files on disk that make up one problem.
import { CELAR_FILE } from "../formats/frequency/detect.js";
import { fs, ioError, isFolder } from "./files.js";

const { dirname, join } = process.getBuiltinModule("node:path");

/** The file NAME.col.w beside NAME.col, if there is one. Either may be gzipped. */
export function weightFileOf(path: string): string | undefined {
  const name = `${path.replace(/\.gz$/i, "")}.w`;
  return [name, `${name}.gz`, `${path}.w`].find((each) => fs.existsSync(each) && fs.statSync(each).isFile());
}

/** The paths NAME.graph, NAME.cost and NAME.list of a list coloring, given any one of them. */
export function tripleOf(path: string): string[] | undefined {
  const [, stem, packed = ""] = /^(.*)\.(?:graph|cost|list)(\.gz)?$/i.exec(path) ?? [];
  return stem === undefined ? undefined : ["graph", "cost", "list"].map((part) => `${stem}.${part}${packed}`);
}

export function celarFilesIn(folder: string): string[] {
  try {
    const names = fs.readdirSync(folder).filter((name) => CELAR_FILE.test(name));
    return names.sort().map((name) => join(folder, name));
  } catch (cause) {
    throw ioError("read", folder, cause);
  }
}

/** One file of a CELAR folder is read with the others, so it stands for the folder. */
export function wholeOf(path: string): string {
  const isPart = CELAR_FILE.test(path) && fs.existsSync(path) && !isFolder(path);
  return isPart && celarFilesIn(dirname(path)).length > 1 ? dirname(path) : path;
}

/** The weights beside a graph count only if it is `weighted`, since no other question reads them. */
export function filesOf(path: string, weighted: boolean): string[] {
  const whole = wholeOf(path);
  if (isFolder(whole)) return celarFilesIn(whole);
  const weights = weighted ? weightFileOf(path) : undefined;
  if (weights !== undefined) return [path, weights];
  const triple = tripleOf(path);
  return triple?.every((file) => fs.existsSync(file)) ? triple : [path];
}
