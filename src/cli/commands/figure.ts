import { type Command, Option } from 'commander';
import { FACTORIZATION_IDS, type FactorizationId, type Options } from '../../core/methods/options.ts';
import { InputError } from '../../core/problems/input-error.ts';
import type { Problem } from '../../core/problems/problem.ts';
import { factorize } from '../../core/results/api.ts';
import { recordRun } from '../../core/results/recording.ts';
import { Driver } from '../../core/run/driver.ts';
import { animatedSvg } from '../../diagram/export/animation.ts';
import { captionOf, figureOf } from '../../diagram/export/figure.ts';
import { MAX_FRAMES, readFrameList } from '../../diagram/export/frame-list.ts';
import { svgDocument } from '../../diagram/export/svg-document.ts';
import { tikzDocument } from '../../diagram/export/tikz.ts';
import { DEFAULT_WINDOW_ROWS } from '../../diagram/window.ts';
import { labellerOf } from '../../lessons/papers/notation.ts';
import { viewOf } from '../../viewer/worker/view.ts';
import { reportResult } from '../shared/exit.ts';
import { addReadFlag, FILE_HELP, readProblem } from '../shared/problem-file.ts';
import { withProgressBar } from '../shared/progress-bar.ts';
import { addRunFlags, runOptionsOf, wholeNumber } from '../shared/run-flags.ts';

const EXAMPLES = `
Examples:
  eigenchase figure matrix.csv --method qh --step 40 --format tikz > turnover.tex
  eigenchase figure matrix.csv --method qh --steps 6 --format png > strip.png
  eigenchase figure matrix.csv --method qh --frames 8,12,20-22 > chosen.svg
  eigenchase figure matrix.csv --method qh --steps 21 --format animation > sweep.svg`;

interface FigureFlags {
  factorization?: FactorizationId;
  step?: number;
  steps: number;
  frames?: string;
  rows: number;
  format: 'svg' | 'tikz' | 'png' | 'animation';
  numbers?: boolean;
  sizes?: boolean;
  full?: boolean;
  labels?: boolean;
  cues: boolean;
}

async function pngOf(svg: string): Promise<Uint8Array> {
  if (process.stdout.isTTY) throw new InputError('A PNG is binary. Send it to a file with >.');
  const { Resvg } = await import('@resvg/resvg-js').catch(() => {
    throw new InputError(
      'A PNG needs the optional package @resvg/resvg-js, which is missing or does not run on this system. ' +
        'Install it with "npm install @resvg/resvg-js", or use --format svg.',
    );
  });
  return new Resvg(svg, { fitTo: { mode: 'zoom', value: 3 } }).render().asPng();
}

/** The frames to draw from, and the report that follows the figure. */
function subjectOf(problem: Problem, options: Options, factorization?: FactorizationId) {
  if (factorization) {
    const run = { ...factorize(problem, factorization, options), sweeps: [] };
    return { run, name: factorization, procedure: { factorization } };
  }
  const driver = new Driver(problem, options);
  const run = withProgressBar((onProgress) => recordRun(driver, onProgress));
  const { method } = run.result;
  return { run, name: method, procedure: { method }, report: () => reportResult(run.result, driver.problem) };
}

export function addFigure(program: Command): void {
  const command = program
    .command('figure')
    .description('print the diagram of one step, or a strip or an animation of several')
    .argument('<FILE...>', FILE_HELP)
    .option(
      '--step <N>',
      "the frame's index in the trace, from 0 (default: where the first sweep opens)",
      wholeNumber(0),
    )
    .addOption(
      new Option('--factorization <ID>', 'draw this factorization instead of a run')
        .choices(FACTORIZATION_IDS)
        .conflicts('method'),
    )
    .option('--steps <K>', 'how many consecutive frames', wholeNumber(1, MAX_FRAMES.animation), 1)
    .addOption(new Option('--frames <LIST>', 'the frames to draw, such as 3,5,8-12').conflicts(['step', 'steps']))
    .addOption(
      new Option('--format <FORMAT>', 'an animation is an SVG that loops')
        .choices(['svg', 'tikz', 'png', 'animation'])
        .default('svg'),
    )
    .option('--rows <N>', 'how many rows of a large matrix', wholeNumber(4, 60), DEFAULT_WINDOW_ROWS)
    .option('--numbers', 'numbers instead of symbols')
    .addOption(new Option('--sizes', 'symbols that fade with their size, and a legend').conflicts('numbers'))
    .option('--full', 'the full matrix instead of its weights')
    .option('--labels', "the labels of the method's paper: names of rotations, positions and counts")
    .option('--no-cues', 'leave out the arrow and ghost of the next step')
    .addHelpText('after', EXAMPLES);
  addRunFlags(addReadFlag(command)).action(async (files: string[], flags: FigureFlags) => {
    const problem = await readProblem(files, command);
    const { run, name, procedure, report } = subjectOf(problem, runOptionsOf(command), flags.factorization);
    const { step = run.sweeps[0]?.frames.first ?? 0, steps, frames, rows, full, format, cues } = flags;
    const marks = flags.numbers ? 'numbers' : flags.sizes ? 'sizes' : 'symbols';
    const sequence = format === 'animation' ? 'animation' : 'strip';
    const consecutive = `${step}-${Math.max(step, Math.min(step + steps, run.length) - 1)}`;
    const labeller = flags.labels ? labellerOf(procedure) : undefined;
    const panels = readFrameList(frames ?? consecutive, run.length, 0, sequence).map((index) =>
      viewOf(run, index, { marks, full, rows }, labeller),
    );
    const title = `${name}: ${captionOf(panels[0], false)}`;
    const figure = () => figureOf(panels, cues);
    const writers = {
      svg: () => svgDocument(figure(), title),
      tikz: () => tikzDocument(figure()),
      png: () => pngOf(svgDocument(figure(), title)),
      animation: () => animatedSvg(panels, title, cues),
    };
    process.stdout.write(await writers[format]());
    report?.();
  });
}
