import { expressionOf, rotationsOf } from '../../../core/sandbox/board.ts';
import { layout } from '../../../diagram/layout.ts';
import { transitionBetween } from '../../../diagram/motion.ts';
import type { Scene } from '../../../diagram/scene.ts';
import { windowAround } from '../../../diagram/window.ts';
import type { DiagramView } from '../../../react/player/Diagram.tsx';
import type { Position } from './use-sandbox.ts';
import { MOVE_WORDS } from './wording.ts';

const WINDOW_ROWS = 16;

/** The chosen rotation is coloured only after the layout, so that choosing one moves nothing. */
export function sceneOf({ board, selection }: Position, numbers: boolean): Scene {
  const chosen = rotationsOf(board).find(({ id }) => selection?.kind === 'rotation' && selection.id === id);
  const row = chosen?.row ?? (selection?.kind === 'entry' ? selection.row : 0);
  const scene = layout(
    { expression: expressionOf(board), size: board.size },
    { numbers, window: windowAround(row, board.size, WINDOW_ROWS) },
  );
  return {
    ...scene,
    rotations: scene.rotations.map((rotation) =>
      rotation.id === chosen?.id ? { ...rotation, role: 'misfit' } : rotation,
    ),
  };
}

/** The view of a place in the history, with how it was reached from the one before. */
export function viewOf(history: Position[], place: number, numbers: boolean): DiagramView {
  const { move } = history[place];
  const scene = sceneOf(history[place], numbers);
  const op = move === 'fuse' ? 'fusion' : move;
  const arrival =
    op && place > 0
      ? transitionBetween(sceneOf(history[place - 1], numbers), scene, op, Number.POSITIVE_INFINITY)
      : undefined;
  return { frame: { index: place, title: move ? MOVE_WORDS[move].label : 'The product' }, scene, arrival };
}
