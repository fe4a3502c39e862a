import type { Expression } from '../../../core/arithmetic/expression.ts';
import { InputError } from '../../../core/problems/input-error.ts';
import type { Problem } from '../../../core/problems/problem.ts';
import type { Cursor } from '../shared/cursor.ts';
import { type Evaluated, Evaluator } from './evaluation/evaluator.ts';
import type { Language } from './evaluation/languages.ts';
import type { Value } from './evaluation/values.ts';
import { Formulas } from './formulas.ts';

export type Variable = Evaluated & {
  name: string;
  /** Where its last statement starts, and where the value in it does. */
  offset: number;
  valueOffset: number;
  /** Whether it is an array, or was to be made from one or from a literal. */
  holdsData: boolean;
  /** Whether another variable was made from it. */
  used?: boolean;
  formula?: Expression;
  /** The same for all names that may stand for one array. */
  storage?: object;
  /** Whether NumPy would hold it as floating-point numbers. */
  inexact?: boolean;
};

/** A call for eigenvalues or roots. */
export interface SolverCall {
  text: string;
  offset: number;
  /** The variables that it names. */
  sources: Variable[];
  problem?: Problem;
  error?: InputError;
  /** A later statement that changes one of its sources. */
  overtaken?: InputError;
}

/** Each failure costs a search for its line. */
const MAX_FAILURES = 500;

/** What the statements so far have defined and asked for. */
export class Workspace {
  readonly cursor: Cursor;
  readonly language: Language;
  readonly variables = new Map<string, Variable>();
  readonly solverCalls: SolverCall[] = [];
  readonly evaluator: Evaluator;
  readonly formulas: Formulas;
  /** The first failure, which is the best account of a text that turns out to hold no data. */
  firstError: InputError | undefined;
  #failures = 0;

  constructor(cursor: Cursor, language: Language) {
    this.cursor = cursor;
    this.language = language;
    this.evaluator = new Evaluator(cursor, language, this.variables);
    this.formulas = new Formulas(this.evaluator, this.variables);
  }

  /** Keeps an InputError for later, since it matters only if its statement turns out to bear on the data. */
  attempt<T = Value>(compute: () => T): { value: T; error?: undefined } | { value?: undefined; error: InputError } {
    try {
      return { value: compute() };
    } catch (error) {
      if (!(error instanceof InputError) || ++this.#failures > MAX_FAILURES) throw error;
      this.firstError ??= error;
      return { error };
    }
  }

  /** The variables that a piece of code names. */
  namedIn(code: string): Variable[] {
    if (this.variables.size === 0) return [];
    const found = new Set<Variable>();
    for (const [word] of code.matchAll(/(?<![\p{L}\d_.'"])[\p{L}_][\p{L}\d_.]*|(?<=[\d)\]]\.?)\p{L}[\p{L}\d_]*/gu)) {
      const parts = this.language.name === 'mathematica' ? word.split('.') : [word, word.split('.', 1)[0]];
      for (const variable of parts.map((name) => this.variables.get(name))) if (variable) found.add(variable);
    }
    return [...found];
  }

  define(variable: Variable): void {
    const ask = this.solverCalls.at(-1);
    const old = this.variables.get(variable.name);
    if (ask && old?.holdsData && ask.sources.includes(old)) {
      const message = `This changes ${old.name} after "${ask.text}". Remove it, or put the call last.`;
      ask.overtaken ??= this.cursor.error(message, variable.offset);
    }
    this.variables.set(variable.name, variable);
  }

  /** Takes the value from variables that a statement may have changed in a way that is not followed. */
  invalidate(variables: Variable[], offset: number, reason: string): void {
    if (variables.length === 0) return;
    const { error } = this.attempt(() => {
      throw this.cursor.error(reason, offset);
    });
    for (const { name, holdsData, used, storage } of variables) {
      if (error) this.define({ name, offset, valueOffset: offset, holdsData, used, storage, error });
    }
  }

  /** The other names for the array of this variable. */
  sharers({ name, storage }: Variable): Variable[] {
    if (!this.language.sharesArrays || !storage) return [];
    return [...this.variables.values()].filter((other) => other.storage === storage && other.name !== name);
  }
}
