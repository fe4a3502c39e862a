// Records one long run and seeks in it. It has a process to itself, so the memory is its own.
import { pathToFileURL } from 'node:url';
import { PROBLEMS } from './problems.mjs';

const { EIGENCHASE_LIB } = process.env;
const { record, solve } = await import(EIGENCHASE_LIB ? pathToFileURL(EIGENCHASE_LIB) : '../dist/lib/index.js');

const { family, order, options } = JSON.parse(process.argv[2]);
const problem = PROBLEMS[family].build(order);

function milliseconds(count, work) {
  return Array.from({ length: count }, (_, k) => {
    const start = performance.now();
    work(k);
    return performance.now() - start;
  }).sort((a, b) => a - b);
}

let run;
const solving = milliseconds(9, () => solve(problem, options))[4];
const recording = milliseconds(9, () => {
  run = record(problem, options);
})[4];
// Multiples of the golden ratio scatter evenly, and never land near the last one.
const seeking = milliseconds(200, (k) => run.frame(Math.floor(((k * 0.6180339887) % 1) * run.length)))[189];
globalThis.gc();
const { heapUsed, arrayBuffers } = process.memoryUsage();
console.log(
  JSON.stringify({ frames: run.length, solving, recording, seeking, megabytes: (heapUsed + arrayBuffers) / 1e6 }),
);
