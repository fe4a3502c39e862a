import { pathToFileURL } from 'node:url';
import type { WorkUnit } from '../../core/analysis/convergence.ts';
import type { Side } from '../../core/analysis/corners.ts';
import { surveyOf } from '../../core/analysis/spectrum/survey.ts';
import type { MethodId } from '../../core/methods/options.ts';
import type { Complex } from '../../core/numeric/complex.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { Driver, suppliesFor } from '../../core/run/driver.ts';
import { finishAndRefine } from '../../core/run/refinement.ts';
import { countOf } from '../../core/run/result.ts';
import type { Frame } from '../../core/trace/frame.ts';
import { readFrameList } from '../../diagram/export/frame-list.ts';
import { windowAround } from '../../diagram/window.ts';
import type { PlotContent, PrintedPlot } from '../../viewer/printed-plot.ts';
import { referenceOf } from '../../viewer/state.ts';
import {
  MAX_ASKED_MAP_ORDER,
  MAX_SURVEY_ORDER,
  MAX_UNASKED_MAP_ORDER,
  MAX_UNASKED_REFERENCE_ORDER,
} from '../../viewer/worker/limits.ts';
import { heatmaps, largeMaps } from '../../viewer/worker/maps.ts';
import { recordProblem } from '../../viewer/worker/recordings.ts';
import { optionsFor, type RunSummary } from '../../viewer/worker/types.ts';
import { PLOT_RENDERER } from '../shared/built-files.ts';
import type { Subject } from './subject.ts';

export type PlotName = PlotContent['plot'];

export interface PlotFlags {
  step?: number;
  matrix?: string;
  side: Side;
  compare?: MethodId | 'none';
  axis: WorkUnit;
  width?: number;
  height?: number;
}

const SIZES: Record<PlotName, PrintedPlot['size']> = {
  magnitude: { width: 360, height: 410 },
  rank: { width: 360, height: 425 },
  convergence: { width: 600, height: 320 },
  spectrum: { width: 520, height: 400 },
};

async function mapsOf({ spec, summary }: Subject, frame: Frame, plot: PlotName, { matrix: label, side }: PlotFlags) {
  const { order } = summary;
  if (order > MAX_ASKED_MAP_ORDER)
    throw new InputError(`Maps go up to order ${MAX_ASKED_MAP_ORDER}. This matrix has order ${order}.`);
  const maps = await (order > MAX_UNASKED_MAP_ORDER
    ? largeMaps(spec, frame.index, label, windowAround(frame.row, frame.size))
    : heatmaps(spec, { index: frame.index, label, side: plot === 'rank' ? side : undefined }));
  if (label !== undefined && maps.label !== label)
    throw new InputError(`Frame ${frame.index} has no matrix "${label}". It has ${maps.labels.join(', ')}.`);
  if (plot === 'rank' && 'windowRanks' in maps && !maps.windowRanks[side])
    throw new InputError(
      `Above order ${MAX_UNASKED_MAP_ORDER} only low ranks are mapped, and the blocks on the ${side} side of this matrix do not have low rank.`,
    );
  return maps;
}

/** A method that is named is run at any order, and may refuse the problem. */
function referenceRun(
  { problem, spec }: Subject,
  run: RunSummary,
  named: PlotFlags['compare'],
): RunSummary | undefined {
  const usual = run.order > MAX_UNASKED_REFERENCE_ORDER ? undefined : referenceOf({ shown: { spec, run } });
  const other = run.methods.find(({ id }) => id === (named ?? usual));
  if (!other) return undefined;
  const options = { ...optionsFor(other, spec.options), method: other.id };
  return recordProblem(problem, { ...spec, options }, suppliesFor(options), finishAndRefine, undefined, 0).summary;
}

/** All the eigenvalues, if the run has not found them. */
function surveyedEigenvalues({ problem, spec }: Subject, { result, order }: RunSummary): Complex[] | undefined {
  if (countOf(result) >= order || order > MAX_SURVEY_ORDER) return undefined;
  return surveyOf(new Driver(problem, { ...spec.options, count: undefined })).eigenvalues;
}

async function contentOf(subject: Subject, frame: Frame, plot: PlotName, flags: PlotFlags): Promise<PlotContent> {
  if (plot === 'magnitude' || plot === 'rank')
    return { plot, side: flags.side, maps: await mapsOf(subject, frame, plot, flags) };
  const { run } = subject;
  if (!run) throw new InputError(`A factorization has no sweeps or eigenvalues, so it has no ${plot} plot.`);
  if (run.result.singular) throw new InputError(`There is no ${plot} plot. ${run.ending}`);
  if (plot === 'spectrum') return { plot, run, surveyed: surveyedEigenvalues(subject, run) };
  if (run.sweeps.length === 0) throw new InputError('This run has no sweeps, so it has no convergence plot.');
  return { plot, run, unit: flags.axis, reference: referenceRun(subject, run, flags.compare) };
}

/** A map or a plot as an SVG file. */
export async function drawPlot(subject: Subject, plot: PlotName, flags: PlotFlags): Promise<string> {
  const { recording, spec, summary, name, run } = subject;
  const isMap = plot === 'magnitude' || plot === 'rank';
  const usualStep = isMap ? (recording.sweeps[0]?.frames.first ?? 0) : recording.length - 1;
  const [index] = readFrameList(String(flags.step ?? usualStep), recording.length, 0, 'strip');
  const frame = recording.frame(index);
  const content = await contentOf(subject, frame, plot, flags);
  const marksFrame = isMap || flags.step !== undefined;
  const { width = SIZES[plot].width } = flags;
  const { height = Math.round((width * SIZES[plot].height) / SIZES[plot].width) } = flags;
  const where = marksFrame ? `, step ${index + 1} of ${recording.length}: ${frame.title}` : `. ${summary.ending}`;
  const footnote = `${run?.method.shortTitle ?? `Factorization ${name}`}${where}`;
  const { printPlot }: { printPlot(plot: PrintedPlot): string } = await import(pathToFileURL(PLOT_RENDERER).href);
  return printPlot({ content, shown: { spec, run: summary }, frame, marksFrame, size: { width, height }, footnote });
}
