import { expect, test } from 'vitest';
import { METHODS } from '../../src/core/methods/registry/index.ts';
import { captionOf, figureOf } from '../../src/diagram/export/figure.ts';
import { svgDocument } from '../../src/diagram/export/svg-document.ts';
import { record } from '../../src/index.ts';
import { viewOf } from '../../src/viewer/worker/view.ts';
import { SAMPLES } from '../support/samples.ts';

const PROBLEMS = ['a complex polynomial', 'a semiseparable matrix', 'a unitary matrix'].map((name) => SAMPLES[name]);

/** So that a change in the last digits of a run leaves its snapshot alone. */
const rounded = (svg: string): string => svg.replace(/-?\d+\.\d+/g, (x) => String(Number(Number(x).toFixed(1))));

// After a change to the drawing that is meant, look at the files and renew them with `vitest -u`.
test.each(Object.values(METHODS))(
  'the middle of the first sweep of $id is drawn as in its snapshot',
  async (method) => {
    const problem = PROBLEMS.find((sample) => !method.whyUnsuitable(sample, {})) ?? PROBLEMS[0];
    const run = record(problem, { method: method.id });
    const { first, last } = run.sweeps[0].frames;
    const middle = Math.floor((first + last) / 2);
    const panel = viewOf(run, middle);
    const svg = svgDocument(figureOf([panel]), captionOf(panel, false));
    await expect(rounded(svg)).toMatchFileSnapshot(`snapshots/${method.id}.svg`);
  },
);
