import { replayOfFrames } from '../../core/run/listed-frames.ts';
import { problemOfFrames, readFrames } from '../../formats/frame-file.ts';
import { contentOf } from '../../formats/load-source.ts';
import { type RunSpec, showsFrames } from '../../formats/run-spec.ts';
import { decodeText } from '../../formats/text/decode.ts';
import { keepRecording, overview, type RecordedRun } from './recordings.ts';

const MAX_LISTED_MOVES = 40;

/** Undefined unless the spec shows a file of frames. Its listing has a line for each kind of move. */
export function recordOwnFrames(spec: RunSpec): RecordedRun | undefined {
  if (!showsFrames(spec)) return undefined;
  const frames = readFrames(decodeText(contentOf(spec.source)));
  const [problem, recording] = [problemOfFrames(frames), replayOfFrames(frames)];
  const titles = [...new Map(frames.map(({ move, title }) => [move, title]))].slice(0, MAX_LISTED_MOVES);
  const lines = titles.map(([move, text]) => ({ text, moves: [move] }));
  const summary = {
    ...overview(problem, {}),
    drawnOrder: frames.reduce((most, { size }) => Math.max(most, size), 0),
    pair: frames[0].b !== undefined,
    length: recording.length,
    sweeps: recording.sweeps,
    deflations: recording.deflations,
    listings: { setup: { title: 'The moves in your file', lines } },
    ending: 'This is the last step in your file.',
  };
  return keepRecording(spec, { problem, options: {}, recording, summary });
}
