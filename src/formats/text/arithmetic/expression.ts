/** Where a piece starts in the text, or for an operation, where its sign is. */
interface Placed {
  offset: number;
}

/** A term or factor. `inverse` says that it is subtracted, or divided by. */
export interface Operand extends Placed {
  value: Expression;
  inverse: boolean;
}

/** Sums and products are flat, so a tree is only as deep as its text is nested. */
export type Expression = Placed &
  (
    | { kind: 'number'; value: number }
    | { kind: 'name'; name: string }
    | { kind: 'call'; name: string; inputs: Expression[] }
    | { kind: 'sum'; terms: Operand[] }
    | { kind: 'product'; factors: Operand[] }
    | { kind: 'power'; base: Expression; exponent: Expression }
  );

/** The words that an expression may use. Any single letter is a name too, whose meaning is up to the evaluator. */
export interface Vocabulary {
  constants: string[];
  /** With the number of inputs that each takes. */
  functions: Record<string, number>;
  /** Whether `|x|` and comparisons are read. Both become calls. */
  conditions?: boolean;
}
