import { add, type Complex, isFiniteComplex, multiply, subtract } from '../numeric/complex.ts';
import type { Expression, Vocabulary } from './expression.ts';
import { FUNCTIONS, type MathFunction, ofReals, power, quotient } from './functions.ts';

const differs = ofReals(2, (x, y) => x !== y);
const atMost = ofReals(2, (x, y) => x <= y);
const atLeast = ofReals(2, (x, y) => x >= y);
const CALLS: Record<string, MathFunction> = {
  ...FUNCTIONS,
  '==': ofReals(2, (x, y) => x === y),
  '!=': differs,
  '~=': differs,
  '≠': differs,
  '<': ofReals(2, (x, y) => x < y),
  '>': ofReals(2, (x, y) => x > y),
  '<=': atMost,
  '≤': atMost,
  '>=': atLeast,
  '≥': atLeast,
};

export const FORMULA_WORDS: Vocabulary = {
  constants: ['pi', 'π'],
  functions: Object.fromEntries(Object.entries(FUNCTIONS).map(([name, { inputs }]) => [name, inputs])),
  conditions: true,
};

/** `valueOf` gives each name its value. The result is not finite where the expression is undefined. */
export function evaluate(node: Expression, valueOfName: (name: string, offset: number) => Complex): Complex {
  switch (node.kind) {
    case 'number':
      return node.imaginary ? [0, node.value] : [node.value, 0];
    case 'list':
    case 'string':
      return [Number.NaN, 0];
    case 'name':
      return valueOfName(node.name, node.offset);
    case 'power':
      return power(evaluate(node.base, valueOfName), evaluate(node.exponent, valueOfName));
    case 'call': {
      const inputs = node.inputs.map((input) => evaluate(input, valueOfName));
      return inputs.every(isFiniteComplex) ? CALLS[node.name].apply(inputs[0], inputs[1]) : [Number.NaN, 0];
    }
    case 'sum':
      return node.terms.reduce<Complex>(
        (sum, { value, inverse }) => (inverse ? subtract : add)(sum, evaluate(value, valueOfName)),
        [0, 0],
      );
    case 'product':
      return node.factors.reduce<Complex>(
        (product, { value, inverse }) => (inverse ? quotient : multiply)(product, evaluate(value, valueOfName)),
        [1, 0],
      );
  }
}
