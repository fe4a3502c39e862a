import type { Scalar } from '../numeric/complex.ts';

/** Where a piece starts in the text, or for an operation, where its sign is. */
interface Placed {
  offset: number;
}

/** A term or factor. `inverse` says that it is subtracted, or divided by. */
export interface Operand extends Placed {
  value: Expression;
  inverse: boolean;
  /** As written before a factor, since `*` and `.*` differ for matrices. */
  sign?: string;
}

/** Also a method with its object as the first input, and an operator such as `'`, `:` or `==` under its sign. */
export interface Call extends Placed {
  kind: 'call';
  name: string;
  inputs: Expression[];
  /** Inputs given by name. */
  options?: Map<string, Expression>;
  /** What stood before the name, as `np.linalg` does. */
  module?: string;
}

/** A number is held bare, which keeps a large literal small. */
export type Entry = Scalar | Expression;

export interface ListRow extends Placed {
  entries: Entry[];
}

export interface List extends Placed {
  kind: 'list';
  /** Items nest, as in Python, and are all in the first row. Blocks are put side by side and stacked, as in MATLAB. */
  holds: 'items' | 'blocks';
  rows: ListRow[];
}

/** Sums and products are flat, so a tree is only as deep as its text is nested. Only code has lists and strings. */
export type Expression =
  | Call
  | List
  | (Placed &
      (
        | { kind: 'number'; value: number; imaginary?: boolean }
        | { kind: 'name'; name: string }
        | { kind: 'string'; text: string }
        | { kind: 'sum'; terms: Operand[] }
        | { kind: 'product'; factors: Operand[] }
        | { kind: 'power'; base: Expression; exponent: Expression; sign?: string }
      ));

export const isScalar = (entry: Entry): entry is Scalar => typeof entry === 'number' || Array.isArray(entry);

/** The words that a formula may use. Any single letter is a name too, whose meaning is up to the evaluator. */
export interface Vocabulary {
  constants: string[];
  /** With the number of inputs that each takes. */
  functions: Record<string, number>;
  /** Whether `|x|` and comparisons are read. Both become calls. */
  conditions?: boolean;
  /** Whether `1/2 x` is refused, and not read as x/2. */
  strictFractions?: boolean;
  /** Whether only `e` begins the exponent of a number, and not Fortran's `d` as well. */
  onlyExponentE?: boolean;
}
