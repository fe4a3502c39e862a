import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const JOB = fileURLToPath(new URL('../replay-job.mjs', import.meta.url));

export const tables = [
  {
    title: 'Recording and replaying amvw at degree 1000 (medians of 9 runs; 95th percentile of 200 seeks)',
    columns: ['Misfits', 'Frames', 'Solve ms', 'Record ms', 'Seek ms', 'MB held'],
    cases: [{ misfits: 1 }, { misfits: 4 }],
    run({ misfits }) {
      const job = JSON.stringify({ family: 'random polynomial', order: 1000, options: { method: 'amvw', misfits } });
      const { frames, solving, recording, seeking, megabytes } = JSON.parse(
        execFileSync(process.execPath, ['--expose-gc', JOB, job], { encoding: 'utf8' }),
      );
      return {
        cells: [misfits, frames, ...[solving, recording, seeking, megabytes].map((x) => x.toFixed(0))],
        goal: 'record ≤ 2 solves, seek ≤ ½ solve, ≤ 150 MB',
        met: recording <= 2 * solving && seeking <= solving / 2 && megabytes <= 150,
      };
    },
  },
];
