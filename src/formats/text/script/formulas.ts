import type { Expression, Operand } from '../../../core/arithmetic/expression.ts';
import type { Problem } from '../../../core/problems/problem.ts';
import { coefficientsOf, Expansion } from '../arithmetic/expand.ts';
import { problemOfGrid } from '../shared/grid.ts';
import type { Evaluated, Evaluator } from './evaluation/evaluator.ts';

const MAX_DEPTH = 300;
const MAX_NODES = 1e6;
const CONSTANTS: Record<string, string> = {
  Pi: 'pi',
  im: 'i',
  'sp.I': 'I',
  'sympy.I': 'I',
  'sp.pi': 'pi',
  'sympy.pi': 'pi',
};

/** Polynomials that a script writes in a symbol, as in `p = x^2 - a`. */
export class Formulas {
  readonly #evaluator: Evaluator;
  readonly #variables: ReadonlyMap<string, Evaluated & { formula?: Expression }>;
  #nodesLeft = MAX_NODES;
  #hasSymbol = false;

  constructor(evaluator: Evaluator, variables: ReadonlyMap<string, Evaluated & { formula?: Expression }>) {
    this.#evaluator = evaluator;
    this.#variables = variables;
  }

  /** The tree with each variable's value put in, if it is scalar arithmetic in a symbol. */
  resolve(node: Expression): Expression | undefined {
    this.#hasSymbol = false;
    const tree = this.#substitute(node, 0, false);
    return this.#hasSymbol ? tree : undefined;
  }

  problemOf(formula: Expression): Problem {
    const { cursor } = this.#evaluator;
    cursor.report.powersAreExplicit = true;
    const entries = coefficientsOf(new Expansion(cursor).of(formula));
    if (entries.length < 2)
      throw cursor.error('The polynomial is constant, so it has no roots to find.', formula.offset);
    return problemOfGrid(cursor, [{ offset: formula.offset, entries }]);
  }

  /** In a tree that is `resolved`, names are symbols whatever has been assigned since. */
  #substitute(node: Expression, depth: number, resolved: boolean): Expression | undefined {
    if (depth > MAX_DEPTH || this.#nodesLeft-- < 0) return undefined;
    const { offset } = node;
    const inner = (part: Expression): Expression | undefined => this.#substitute(part, depth + 1, resolved);
    const operands = (all: Operand[]): Operand[] | undefined => {
      const result: Operand[] = [];
      for (const operand of all) {
        const floors = operand.sign === '//' && this.#evaluator.language.name === 'python';
        const value = floors ? undefined : inner(operand.value);
        if (!value) return undefined;
        result.push({ ...operand, value });
      }
      return result;
    };
    const pairOf = (parts: Expression[]): Operand[] | undefined =>
      parts.length === 2 ? operands(parts.map((value, k) => ({ offset, value, inverse: k === 1 }))) : undefined;
    switch (node.kind) {
      case 'number':
        return node;
      case 'name':
        return this.#named(node, depth, resolved);
      case 'power': {
        const [base, exponent] = [inner(node.base), inner(node.exponent)];
        return base && exponent && { ...node, base, exponent };
      }
      case 'sum': {
        const terms = operands(node.terms);
        return terms && { ...node, terms };
      }
      case 'product': {
        const factors = operands(node.factors);
        return factors && { ...node, factors };
      }
      case 'call': {
        const name = node.name.toLowerCase();
        if (node.options || node.inputs.length === 0) return undefined;
        if (/^(?:poly|expand|factor|simplify|sym2poly)$/.test(name)) return inner(node.inputs[0]);
        const terms = name === '==' || name === 'eq' ? pairOf(node.inputs) : undefined;
        if (terms) return { kind: 'sum', offset, terms };
        const factors = name === 'rational' ? pairOf(node.inputs) : undefined;
        if (factors) return { kind: 'product', offset, factors };
        const input = name === 'sqrt' ? inner(node.inputs[0]) : undefined;
        return input && { ...node, inputs: [input] };
      }
      default:
        return undefined;
    }
  }

  #named(node: Expression & { kind: 'name' }, depth: number, resolved: boolean): Expression | undefined {
    const { offset } = node;
    const variable = resolved ? undefined : this.#variables.get(node.name);
    if (variable?.formula) return this.#substitute(variable.formula, depth + 1, true);
    if (variable) {
      if (variable.value?.rank !== 0) return undefined;
      const terms = [...variable.value.data].map(
        (value, k): Operand => ({
          offset,
          inverse: false,
          value: { kind: 'number', offset, value, imaginary: k === 1 },
        }),
      );
      return { kind: 'sum', offset, terms };
    }
    const name = Object.hasOwn(CONSTANTS, node.name) ? CONSTANTS[node.name] : node.name;
    if (name === 'E') return { kind: 'number', offset, value: Math.E };
    this.#hasSymbol ||= !/^(?:pi|π|[ijIJ])$/.test(name);
    // A bare name that has no value is more likely a missing list than the polynomial x.
    return depth === 0 ? undefined : { ...node, name };
  }
}
