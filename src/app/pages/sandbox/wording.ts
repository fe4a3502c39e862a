import type { LegalMove } from '../../../core/sandbox/moves.ts';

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
