// Holds the imports under src to the layers of docs/architecture.md. Type imports count.
import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';

const PURE = /^(fflate|valibot)$/;
const WITHOUT_REACT = /^(fflate|valibot|comlink|zustand\/vanilla)$/;
const BROWSER = /^(?!node:)/;
const ANY = /./;

/** A layer may import itself, the layers above it and the packages named. */
const LAYERS = [
  ['core/numeric', PURE],
  ['core/rotations', PURE],
  ['core/trace', PURE],
  ['core/problems', PURE],
  ['core/arithmetic', PURE],
  ['core/methods', PURE],
  ['core/run', PURE],
  ['core/results', PURE],
  ['core/analysis', PURE],
  ['core/sandbox', PURE],
  ['formats', PURE],
  ['diagram', PURE],
  ['experiments', PURE],
  ['lessons', PURE],
  ['library', PURE],
  ['index.ts', PURE],
  ['viewer', WITHOUT_REACT],
  ['react', BROWSER],
  ['element', BROWSER],
  ['app/styles', BROWSER],
  ['app/ui', BROWSER],
  ['app/panels', BROWSER],
  ['app/pages', BROWSER],
  ['app/shell', BROWSER],
  ['app', BROWSER],
  ['cli', ANY],
];

const IMPORT = /(?:^import |^(?:import|export|\}) (?:[^'\n]* )?from |\bimport\()'([^']+)'/gm;

const src = new URL('../src/', import.meta.url);
const layerOf = (path) => LAYERS.findIndex(([name]) => `${path}/`.startsWith(`${name}/`));
const pageOf = (path) => /^app\/pages\/([^/]+)\//.exec(path)?.[1];

/** The outermost folders that hold one file each, or a folder and its subfolder. Undefined within one folder. */
function foldersApart(from, to) {
  const [a, b] = [from, to].map((path) => `src/${path}`.split('/').with(-1, ''));
  const depth = a.findIndex((name, k) => name !== b[k]) + 1;
  return depth > 0 ? [a, b].map((parts) => posix.join(...parts.slice(0, depth))) : undefined;
}

const faults = [];
/** An example of each way in which one folder imports another. */
const links = new Map();

for (const name of readdirSync(src, { recursive: true }).filter((entry) => /\.tsx?$/.test(entry))) {
  const file = name.replaceAll(sep, '/');
  const layer = layerOf(file);
  if (layer < 0) faults.push(`${file} is in no layer.`);
  for (const [, target] of layer < 0 ? [] : readFileSync(new URL(file, src), 'utf8').matchAll(IMPORT)) {
    if (!target.startsWith('.')) {
      if (!LAYERS[layer][1].test(target)) faults.push(`${file} may not use the package ${target}.`);
      continue;
    }
    const path = posix.join(posix.dirname(file), target);
    const what = `${file} imports ${path}`;
    if (layerOf(path) > layer) faults.push(`${what}, which is in a later layer.`);
    if (pageOf(file) && pageOf(path) && pageOf(file) !== pageOf(path)) faults.push(`${what}, of another page.`);
    const folders = foldersApart(file, path);
    if (folders) links.set(folders.join(' '), what);
  }
}

for (const [pair, what] of links) {
  const [a, b] = pair.split(' ');
  const back = links.get(`${b} ${a}`);
  if (back && a < b) faults.push(`${a} and ${b} import each other: ${what}, and ${back}.`);
}

for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
