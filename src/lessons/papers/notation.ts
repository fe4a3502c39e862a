import { nodesOf, type RotationNode } from '../../core/trace/expression.ts';
import type { Frame } from '../../core/trace/frame.ts';
import { subscript } from '../../core/trace/phrases.ts';
import type { PaperLabels } from '../../diagram/scene.ts';
import { type ByProcedure, lookUp, type Procedure } from './papers.ts';

/** How a paper labels its pictures. */
interface Notation {
  /** Tells the reader what the labels are. */
  key: string;
  nameOf?(rotation: RotationNode & { id: string }, frame: Frame): string | false | undefined;
  /** Whether the columns of rotations are numbered. */
  positions?: boolean;
}

const G = (row: number, letter = 'G'): string => letter + subscript(row);

/** The letter is that of the rotations of a similarity. A step in the ∧ order names only its first. */
const hessenbergLike = (order: '∧' | '∨'): Notation => ({
  key: `Gᵢ are the rotations of Q, and ${order === '∨' ? 'Ǧᵢ those of the similarity' : 'G̃ is the one that the shift fixes'}. Positions count the columns of rotations from the right.`,
  positions: true,
  nameOf({ id, row }, { move, shift }) {
    if (id.startsWith('Q')) return G(row);
    const isWedge = order === '∧' || shift?.fallback !== undefined;
    const name = isWedge ? move.startsWith('open') && 'G̃' : move !== 'turnover' && G(row, 'Ǧ');
    return name && { opening: name, misfit: `${name}ᴴ` }[id];
  },
});

/** The paper numbers the 2n − 2 rotations of a sweep up the matrix and down again, and applies G S Gᵀ. */
function semiseparableName({ id, row }: RotationNode, { move, block, sweep }: Frame): string | undefined {
  if (!block || sweep === 0) return undefined;
  const { first, last } = block;
  const name = G(move === 'climb' ? last - 1 - row : last - first + row - first);
  return id === 'inverse' ? name : `${name}ᵀ`;
}

const POSITIONS: Notation = { key: 'Positions count the columns of rotations from the right.', positions: true };

const NOTATIONS: ByProcedure<Notation | undefined> = {
  methods: {
    qh: hessenbergLike('∨'),
    'qr-vee': hessenbergLike('∨'),
    'qr-wedge': hessenbergLike('∧'),
    zigzag: undefined,
    'qh-rank-p': undefined,
    'qr-rank-p': undefined,
    'semiseparable-qr': {
      key: 'The rotations G of a sweep are numbered up the matrix and down again.',
      nameOf: semiseparableName,
    },
    'semiseparable-qh': {
      key: 'Ǧᵢ is the rotation of the similarity on rows i and i + 1.',
      nameOf: (rotation, frame) =>
        frame.shift?.fallback
          ? semiseparableName(rotation, frame)
          : frame.sweep > 0 && G(rotation.row, 'Ǧ') + (rotation.id === 'inverse' ? 'ᴴ' : ''),
    },
    lfr: {
      key: 'Gᵢ acts on rows i and i + 1. When turnovers are grouped, their number stands above the arrow.',
      nameOf({ id, row, role }, { move, sweep }) {
        if (sweep === 0 || !(role === 'misfit' || id.startsWith('Q'))) return undefined;
        const isAtRightEnd = role === 'misfit' && id !== 'inverse' && /^(open|in-through|similarity)/.test(move);
        return G(row) + (isAtRightEnd ? 'ᴴ' : '');
      },
    },
    'givens-weight': {
      key: 'Gᵢ belongs to Q, Ḡᵢ makes a bulge, G̃ᵢ clears one, and (s) marks what a turnover sets free.',
      nameOf({ id, row, role }, frame) {
        if (role !== 'misfit') return G(row);
        if (id === 'inverse') return `${G(row, 'Ḡ')}ᴴ`;
        if (row !== frame.row) return undefined;
        if (frame.op === 'turnover') return `${G(row)}⁽ˢ⁾`;
        if (frame.op === 'eliminate' || frame.op === 'concatenate') return G(row, 'G̃');
        return frame.move !== 'close-fusion' && frame.op !== 'restore' && G(row, 'Ḡ');
      },
    },
    'companion-generators': {
      key: 'Gᵢ clears entry (i + 1, i), so Q is the product of the Gᵢᴴ.',
      nameOf: ({ row }) => `${G(row)}ᴴ`,
    },
    'explicit-qh': POSITIONS,
    'explicit-qr': POSITIONS,
    'explicit-rational': POSITIONS,
    amvw: undefined,
    'unitary-qr': undefined,
    'hessenberg-qr': undefined,
    'double-shift-qr': undefined,
    'tridiagonal-qr': undefined,
    qz: undefined,
    'rational-qz': undefined,
  },
  factorizations: {
    wedge: POSITIONS,
    vee: POSITIONS,
    qh: POSITIONS,
    'hessenberg-qh': POSITIONS,
    'right-left': POSITIONS,
    'top-bottom': POSITIONS,
    'givens-weight': { key: 'Gᵢ acts on rows i and i + 1.', nameOf: ({ row }) => G(row) },
    'givens-vector': { key: 'Gᵢ acts on rows i and i + 1.', nameOf: ({ row }) => G(row) },
    'inverse-iteration': {
      key: 'The rotations G are numbered up the matrix and down again. Q holds their transposes.',
      nameOf: ({ id, row }, { size }) => `${G(id.startsWith('up') ? size - 2 - row : size - 1 + row)}ᵀ`,
    },
  },
};

/** Undefined for a method that is in none of the papers. */
export const labelKeyOf = (procedure: Procedure): string | undefined => lookUp(NOTATIONS, procedure)?.key;

/** Gives a frame the labels of the procedure's paper. The arrow of a picture shows the next operation. */
export const labellerOf =
  (procedure: Procedure) =>
  (frame: Frame, next?: Frame): PaperLabels => {
    const { nameOf, positions = false } = lookUp(NOTATIONS, procedure) ?? {};
    const names: PaperLabels['names'] = {};
    for (const node of nodesOf(frame.expression)) {
      if (node.type !== 'rotation' || node.id === undefined) continue;
      const name = nameOf?.({ ...node, id: node.id }, frame);
      if (name) names[node.id] = name;
    }
    // A factor has one chain for each row that the embedding added.
    return { names, positions, ...(next?.op === 'turnovers' && { count: next.padding }) };
  };
