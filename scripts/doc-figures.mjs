// Makes the figures of docs/ with the built command: `npm run build && node scripts/doc-figures.mjs`.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** The matrix of the tutorial, whose eigenvalues are 1, 2, 4 and 8. */
const MATRIX = '[6 4 -1 2; 4 6 -1 2; -9 -5 7 -6; -9 -7 4 -4]';

const FIGURES = [
  ['chase', '--method qh --steps 21 --format animation', 'min(i,j) + 1/(i+2*j), n = 6'],
  ['figures/product', '--method qh --step 27 --no-cues'],
  ['figures/fusion', '--method qh --frames 17,18'],
  ['figures/turnover', '--method qh --frames 18,19'],
  ['figures/pass', '--method qh --frames 19-22'],
  ['figures/sweep', '--method qh --step 15 --steps 13 --format animation'],
  ['figures/deflation', '--method qh --frames 53,67 --sizes --no-cues'],
  ['figures/rank-intact', '--method qh --plot rank --step 14 --width 260'],
  ['figures/rank-raised', '--method qh --plot rank --step 22 --width 260'],
  ['figures/convergence', '--method qh --plot convergence --compare qr-wedge'],
  ['figures/spectrum', '--method qh --shift 3 --plot spectrum --step 199'],
  ['figures/poles', '--method rational-qz --poles 0,6,inf --frames 35,39 --no-cues'],
];

for (const [name, flags, input = MATRIX] of FIGURES) {
  const file = `docs/${name}.svg`;
  const svg = execFileSync(process.execPath, ['dist/lib/cli/main.js', 'figure', '-', ...flags.split(' ')], { input });
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, svg);
}
