import { expressionOf, rotationsOf } from '../../../core/sandbox/board.ts';
import type { LegalMove } from '../../../core/sandbox/moves.ts';
import { layout } from '../../../diagram/layout.ts';
import { transitionBetween } from '../../../diagram/motion.ts';
import type { Scene } from '../../../diagram/scene.ts';
import type { Marks } from '../../../formats/marks.ts';
import type { DiagramView } from '../../../react/player/Diagram.tsx';
import type { Position } from './history.ts';

export const MOVE_WORDS: Record<LegalMove['kind'], { label: string; done: string }> = {
  fuse: { label: 'Fuse', done: 'Two rotations on the same rows became one.' },
  turnover: { label: 'Turn over', done: 'Three rotations were refactored, with their pattern upside down.' },
  pass: {
    label: 'Pass through',
    done: 'A rotation went in on one side of the block, and another came out on the same rows.',
  },
  similarity: {
    label: 'Similarity',
    done: 'The rotation left one end and entered at the other. The matrix has changed, but not its eigenvalues.',
  },
  commute: { label: 'Commute', done: 'The rotation slid past others that share no row with it.' },
  multiply: {
    label: 'Multiply in',
    done: 'The rotation was multiplied into the block. Click an entry below the diagonal to take one out again.',
  },
  eliminate: { label: 'Clear it', done: 'The entry was cleared by a rotation, taken out of the block.' },
};

export const labelOf = ({ kind, side }: LegalMove): string =>
  side === 'left' ? `← ${MOVE_WORDS[kind].label}` : `${MOVE_WORDS[kind].label} →`;

/** The chosen rotation is coloured only after the layout, so that choosing one moves nothing. */
function sceneOf({ board, selection }: Position, marks: Marks): Scene {
  const chosen = rotationsOf(board).find(({ id }) => selection?.kind === 'rotation' && selection.id === id);
  const scene = layout({ expression: expressionOf(board), size: board.size }, { marks });
  return {
    ...scene,
    rotations: scene.rotations.map((rotation) =>
      rotation.id === chosen?.id ? { ...rotation, role: 'misfit' } : rotation,
    ),
  };
}

/** The view of a place in the history, with how it was reached from the one before. */
export function viewOf(history: Position[], place: number, marks: Marks): DiagramView {
  const { move } = history[place];
  const scene = sceneOf(history[place], marks);
  const op = move === 'fuse' ? 'fusion' : move;
  const arrival =
    op && place > 0
      ? transitionBetween(sceneOf(history[place - 1], marks), scene, op, Number.POSITIVE_INFINITY)
      : undefined;
  return { frame: { index: place, title: move ? MOVE_WORDS[move].label : 'The product' }, scene, arrival };
}
