import { readWhole } from '../core/problems/read-values.ts';
import type { Frame } from '../core/trace/frame.ts';
import { captionOf, figureOf, type Panel } from '../diagram/export/figure.ts';
import { svgDocument } from '../diagram/export/svg-document.ts';
import { tikzDocument } from '../diagram/export/tikz.ts';
import { fitToRoom } from '../diagram/fit.ts';
import { DEFAULT_WINDOW_ROWS, FIGURE_ROWS } from '../diagram/window.ts';
import { MARKS, type Marks } from '../formats/marks.ts';
import { readLoneFrame } from '../formats/read-frame.ts';
import { readChoice, readSettings, type Trailing } from './settings.ts';

export interface DrawingSettings {
  /** Default `symbols`. */
  marks?: Marks;
  /** How many rows of a large matrix are shown, round the operation. Default 12. */
  rows?: number;
  /** Draw the full matrix instead of its weights. */
  full?: boolean;
  /** The frame that follows, whose operation is then shown by an arrow. */
  next?: Frame;
}

function panelOf(given: Frame, settings: Trailing<DrawingSettings> | undefined): Panel {
  const frame = readLoneFrame(given);
  const asked = readSettings(settings, ['marks', 'rows', 'full', 'next']);
  const next = asked.next === undefined ? undefined : readLoneFrame(asked.next);
  const { scene, transition } = fitToRoom(frame, next, {
    marks: readChoice(asked.marks ?? 'symbols', 'marks', MARKS),
    rows: readWhole(asked.rows ?? DEFAULT_WINDOW_ROWS, 'number of rows', ...FIGURE_ROWS),
    full: readChoice(asked.full ?? false, 'setting full', [true, false]),
  });
  return { frame, scene, next: next && transition && { title: next.title, transition } };
}

/** The frame's diagram, as an SVG file that needs nothing else. */
export function toSvg(frame: Frame, settings?: Trailing<DrawingSettings>): string {
  const panel = panelOf(frame, settings);
  return svgDocument(figureOf([panel]), captionOf(panel, false));
}

/** The frame's diagram, as a LaTeX document that holds one TikZ picture. */
export const toTikz = (frame: Frame, settings?: Trailing<DrawingSettings>): string =>
  tikzDocument(figureOf([panelOf(frame, settings)]));
