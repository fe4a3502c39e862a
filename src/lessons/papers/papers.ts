import type { FactorizationId, MethodId } from '../../core/methods/options.ts';

export interface Paper {
  /** As a citation names it. */
  shortTitle: string;
  title: string;
  authors: string;
  published: string;
}

export const PAPERS = {
  qh: {
    shortTitle: 'QH paper',
    title: 'A new iteration for computing the eigenvalues of semiseparable (plus diagonal) matrices',
    authors: 'Vandebril, Van Barel and Mastronardi',
    published: 'ETNA, 2009',
  },
  semiseparable: {
    shortTitle: 'Semiseparable paper',
    title:
      'An implicit QR algorithm for semiseparable matrices to compute the eigendecomposition of symmetric matrices',
    authors: 'Vandebril, Van Barel and Mastronardi',
    published: 'Report TW 367, 2003',
  },
  lfr: {
    shortTitle: 'LFR paper',
    title: 'Fast QR iterations for unitary plus low rank matrices',
    authors: 'Bevilacqua, Del Corso and Gemignani',
    published: 'preprint',
  },
  'block-companion': {
    shortTitle: 'Block companion paper',
    title: 'An algorithm for computing the eigenvalues of block companion matrices',
    authors: 'Delvaux, Frederix and Van Barel',
    published: 'Report TW 538, 2009',
  },
  companion: {
    shortTitle: 'Companion paper',
    title: 'On the shifted QR iteration applied to companion matrices',
    authors: 'Bini, Daddi and Gemignani',
    published: 'ETNA, 2004',
  },
} satisfies Record<string, Paper>;

export type PaperId = keyof typeof PAPERS;

/** What a trace runs. The two kinds of id overlap, so they are kept apart. */
export type Procedure = { method: MethodId } | { factorization: FactorizationId };

export interface ByProcedure<T> {
  methods: Record<MethodId, T>;
  factorizations: Record<FactorizationId, T>;
}

export const lookUp = <T>(table: ByProcedure<T>, procedure: Procedure): T =>
  'method' in procedure ? table.methods[procedure.method] : table.factorizations[procedure.factorization];
