import { type Command, Option } from 'commander';
import { FACTORIZATION_IDS, type FactorizationId, METHOD_IDS } from '../../core/methods/options.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { MAX_FRAMES } from '../../diagram/export/frame-list.ts';
import { DEFAULT_WINDOW_ROWS, FIGURE_ROWS } from '../../diagram/window.ts';
import { type DiagramFlags, drawDiagram } from '../figures/diagram.ts';
import { drawPlot, type PlotFlags, type PlotName } from '../figures/plot.ts';
import { recordSubject } from '../figures/subject.ts';
import { reportResult } from '../shared/exit.ts';
import { addReadFlag, FILE_HELP, readProblem } from '../shared/problem-file.ts';
import { addRunFlags, runOptionsOf, wholeNumber } from '../shared/run-flags.ts';

const EXAMPLES = `
Examples:
  eigenchase figure matrix.csv --method qh --step 40 --format tikz > turnover.tex
  eigenchase figure matrix.csv --method qh --steps 6 --format png > strip.png
  eigenchase figure matrix.csv --method qh --frames 8,12,20-22 > chosen.svg
  eigenchase figure matrix.csv --method qh --steps 21 --format animation > sweep.svg
  eigenchase figure matrix.csv --factorization vee --steps 12 > vee.svg
  eigenchase figure matrix.csv --method qh --step 40 --plot rank > ranks.svg
  eigenchase figure matrix.csv --method qh --plot convergence --compare qr-vee --format png > convergence.png`;

interface FigureFlags extends DiagramFlags, PlotFlags {
  plot: 'diagram' | PlotName;
  factorization?: FactorizationId;
}

/** The flags that only some figures have. */
const OWN_FLAGS: Record<FigureFlags['plot'], (keyof FigureFlags)[]> = {
  diagram: ['steps', 'frames', 'rows', 'numbers', 'sizes', 'full', 'labels', 'cues'],
  magnitude: ['matrix', 'width', 'height'],
  rank: ['matrix', 'side', 'width', 'height'],
  convergence: ['compare', 'axis', 'width', 'height'],
  spectrum: ['width', 'height'],
};

const pixels = wholeNumber(200, 2_000);

function refuseMisfits(command: Command, { plot, format }: FigureFlags): void {
  if (plot !== 'diagram' && format !== 'svg' && format !== 'png')
    throw new InputError(`Only a diagram has the format ${format}. With --plot ${plot}, use svg or png.`);
  for (const option of command.options) {
    const name = option.attributeName() as keyof FigureFlags;
    const owners = Object.entries(OWN_FLAGS).flatMap(([figure, names]) => (names.includes(name) ? [figure] : []));
    if (owners.length > 0 && !owners.includes(plot) && command.getOptionValueSource(name) === 'cli')
      throw new InputError(`${option.long} does not go with --plot ${plot}, only with ${owners.join(', ')}.`);
  }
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

export function addFigure(program: Command): void {
  const command = program
    .command('figure')
    .description('print the diagram of one step or of several, an animation, a map or a plot')
    .argument('<FILE...>', FILE_HELP)
    .addOption(new Option('--plot <KIND>', 'what to draw').choices(Object.keys(OWN_FLAGS)).default('diagram'))
    .option(
      '--step <N>',
      "the frame's index in the trace, from 0 (default: the start of the first sweep; for a plot, the whole run)",
      wholeNumber(0),
    )
    .addOption(
      new Option('--factorization <ID>', 'draw this factorization instead of a run')
        .choices(FACTORIZATION_IDS)
        .conflicts('method'),
    )
    .addOption(
      new Option('--format <FORMAT>', 'an animation is an SVG that loops; maps and plots have only svg and png')
        .choices(['svg', 'tikz', 'png', 'animation'])
        .default('svg'),
    )
    .optionsGroup('Options of a diagram:')
    .option('--steps <K>', 'how many consecutive frames to draw', wholeNumber(1, MAX_FRAMES.animation), 1)
    .addOption(new Option('--frames <LIST>', 'the frames to draw, such as 3,5,8-12').conflicts(['step', 'steps']))
    .option('--rows <N>', 'how many rows of a large matrix to show', wholeNumber(...FIGURE_ROWS), DEFAULT_WINDOW_ROWS)
    .option('--numbers', 'show numbers instead of symbols')
    .addOption(new Option('--sizes', 'fade small entries and rotations, and add a legend').conflicts('numbers'))
    .option('--full', 'show the full matrix where the method holds a compact form')
    .option('--labels', "add the labels of the method's paper: names of rotations, positions and counts")
    .option('--no-cues', 'leave out the marks that show the next operation')
    .optionsGroup('Options of maps and plots:')
    .option('--matrix <LABEL>', 'the matrix to map, such as the B of a pencil (default: the whole matrix, or A)')
    .addOption(
      new Option('--side <SIDE>', 'whether the rank map takes the blocks below or above the diagonal')
        .choices(['lower', 'upper'])
        .default('lower'),
    )
    .addOption(
      new Option(
        '--compare <ID>',
        'the method whose convergence is drawn too (default: the one that the page compares with)',
      ).choices([...METHOD_IDS, 'none']),
    )
    .addOption(
      new Option('--axis <UNIT>', 'the unit of work on the horizontal axis of the convergence plot')
        .choices(['rotations', 'sweeps'])
        .default('rotations'),
    )
    .option('--width <PIXELS>', 'the width of the axes and the legend', pixels)
    .option('--height <PIXELS>', 'the height of the axes and the legend (default: in proportion)', pixels)
    .optionsGroup('Options:')
    .addHelpText('after', EXAMPLES);
  addRunFlags(addReadFlag(command)).action(async (files: string[], flags: FigureFlags) => {
    refuseMisfits(command, flags);
    const subject = recordSubject(await readProblem(files, command), runOptionsOf(command), flags.factorization);
    const text = flags.plot === 'diagram' ? drawDiagram(subject, flags) : await drawPlot(subject, flags.plot, flags);
    process.stdout.write(flags.format === 'png' ? await pngOf(text) : text);
    if (subject.run) reportResult(subject.run.result, subject.problem);
  });
}
