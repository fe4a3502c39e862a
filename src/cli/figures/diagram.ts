import type { FactorizationId } from '../../core/methods/options.ts';
import { animatedSvg } from '../../diagram/export/animation.ts';
import { captionOf, figureOf } from '../../diagram/export/figure.ts';
import { readFrameList } from '../../diagram/export/frame-list.ts';
import { svgDocument } from '../../diagram/export/svg-document.ts';
import { tikzDocument } from '../../diagram/export/tikz.ts';
import { labellerOf } from '../../lessons/papers/notation.ts';
import { viewOf } from '../../viewer/worker/view.ts';
import type { Subject } from './subject.ts';

export interface DiagramFlags {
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

/** One diagram, a strip or an animation. For a PNG it is the SVG to be painted. */
export function drawDiagram({ recording, run, spec, name }: Subject, flags: DiagramFlags): string {
  const { step = recording.sweeps[0]?.frames.first ?? 0, steps, frames, rows, full, format, cues } = flags;
  const marks = flags.numbers ? 'numbers' : flags.sizes ? 'sizes' : 'symbols';
  const sequence = format === 'animation' ? 'animation' : 'strip';
  const consecutive = `${step}-${Math.max(step, Math.min(step + steps, recording.length) - 1)}`;
  const procedure = run ? { method: run.method.id } : { factorization: spec.factorization as FactorizationId };
  const labeller = flags.labels ? labellerOf(procedure) : undefined;
  const panels = readFrameList(frames ?? consecutive, recording.length, 0, sequence).map((index) =>
    viewOf(recording, index, { marks, full, rows }, labeller),
  );
  const title = `${name}: ${captionOf(panels[0], false)}`;
  if (format === 'animation') return animatedSvg(panels, title, cues);
  const figure = figureOf(panels, cues);
  return format === 'tikz' ? tikzDocument(figure) : svgDocument(figure, title);
}
