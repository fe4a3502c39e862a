import type { Frame } from '../../core/trace/frame.ts';
import { fitToRoom } from '../../diagram/fit.ts';
import type { PaperLabels } from '../../diagram/scene.ts';
import type { RecordedRun } from './recordings.ts';
import type { Display, FrameHeader, View } from './types.ts';

export type Labeller = (frame: Frame, next?: Frame) => PaperLabels;

const headerOf = ({
  expression: _expression,
  by: _by,
  b: _b,
  left: _left,
  right: _right,
  ...header
}: Frame): FrameHeader => header;

/** A step either way needs one of the last view's two frames again. */
const lastFrames = new WeakMap<RecordedRun['recording'], Frame[]>();

/** Laid out here, so that what crosses to the page is no larger than the window, whatever the order. */
export function viewOf(
  recording: RecordedRun['recording'],
  index: number,
  display: Omit<Display, 'labels'> = {},
  labeller?: Labeller,
): View {
  const known = lastFrames.get(recording) ?? [];
  const frames = [index, index + 1]
    .filter((i) => i === index || i < recording.length)
    .map((i) => known.find((frame) => frame.index === i) ?? recording.frame(i));
  lastFrames.set(recording, frames);
  const [frame, next] = frames;
  const { scene, transition } = fitToRoom(frame, next, { ...display, labels: labeller?.(frame, next) });
  return {
    frame: headerOf(frame),
    scene,
    room: display.room,
    ...(transition && { next: { title: next.title, transition } }),
  };
}
