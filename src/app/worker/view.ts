import type { Frame } from '../../core/trace/frame.ts';
import { layout } from '../../diagram/layout.ts';
import { transitionBetween } from '../../diagram/motion.ts';
import { windowAround } from '../../diagram/window.ts';
import { currentRun } from './current-run.ts';
import type { FrameHeader, View } from './types.ts';

const headerOf = ({ expression: _expression, by: _by, ...header }: Frame): FrameHeader => header;

/** Laid out here, so that what crosses to the page is no larger than the window, whatever the order. */
export function view(index: number, numbers: boolean, full = false): View {
  const { recording } = currentRun();
  const frame = recording.frame(index);
  const options = { numbers, full, window: windowAround(frame.row, frame.size) };
  const scene = layout(frame, options);
  const next = index + 1 < recording.length ? recording.frame(index + 1) : undefined;
  if (!next) return { frame: headerOf(frame), scene };
  const transition =
    next.size === frame.size ? transitionBetween(scene, layout(next, options), next.op) : { motions: [] };
  return { frame: headerOf(frame), scene, next: { title: next.title, transition } };
}
