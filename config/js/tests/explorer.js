import { readFile } from "node:fs/promises";

/** Loads one of the explorer's modules that imports no other. Outside this package, Node 20 takes .js for CommonJS. */
export async function load(name) {
  const source = await readFile(new URL(`../../../src/main/resources/static/explorer/${name}`, import.meta.url));
  return import(`data:text/javascript;base64,${source.toString("base64")}`);
}
