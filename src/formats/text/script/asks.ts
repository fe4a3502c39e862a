import { type Call, type Expression, isScalar } from '../../../core/arithmetic/expression.ts';
import { conjugate, distance, EPS } from '../../../core/numeric/complex.ts';
import { frobeniusNorm } from '../../../core/numeric/matrix.ts';
import { InputError } from '../../../core/problems/input-error.ts';
import type { Problem } from '../../../core/problems/problem.ts';
import { problemOfGrid } from '../shared/grid.ts';
import { VARIABLE_SETS } from '../shared/variable-sets.ts';
import type { Evaluator } from './evaluator.ts';
import type { Formulas } from './formulas.ts';
import { asRow, at, isVector, rowsOf, shapeOf, type Value } from './values.ts';

const EIGENVALUES =
  'eig|eigs|eigs?h|eigvalsh?|eigvecs|eigen|eigenval(?:ue)?s|eigenvect(?:or)?s|eigensystem|eigen(?:value)?decomposition|schur';
const ROOTS = 'n?roots|all_roots|polyroots?|n?solve|vpasolve|solveset';
const NAMES = `${EIGENVALUES}|${ROOTS}|polyeig`;

/** Finds the name of a function that asks for eigenvalues or roots, where it is called. */
export const ASKS = new RegExp(
  String.raw`\b(?:${NAMES})(?=!?\(| ?@|\[(?![^\]]{0,9}\] *[-+*/]?=)| \([\w[{])|(?<=(?://|\|>) ?)(?:${NAMES})\b|(?<=[\w)]\.)roots\b`,
  'i',
);
/** A solver of C++'s Eigen, up to the parenthesis that gives it its matrix. */
export const SOLVER = /(?:EigenSolver|Schur)<[^;()]{1,80}> *\w*(?=\()|\.compute(?=\()/;
const IS_ASK = new RegExp(`^(?:${NAMES})$`, 'i');
const IS_ROOTS = new RegExp(`^(?:${ROOTS})$`, 'i');

/** The call that asks, under whatever picks from its answer. */
export function findAsk(node: Expression): Call | undefined {
  if (node.kind !== 'call') return undefined;
  return IS_ASK.test(node.name) ? node : node.inputs[0] && findAsk(node.inputs[0]);
}

export function problemOfValue({ cursor }: Evaluator, value: Value, offset: number): Problem {
  if (value.isPolynomial) cursor.report.powersAreExplicit = true;
  return problemOfGrid(
    cursor,
    value.height > 0 ? rowsOf(value).map((entries) => ({ offset, entries })) : [{ offset, entries: [] }],
  );
}

/** What `eig(A, B)` and its kin come to. */
function pencilOf(_a: Value, _b: Value): Problem {
  throw new InputError(
    'Two matrices make a generalized problem A x = λ B x, and pencils are not read. Give one matrix.',
  );
}

function isHermitian(a: Value): boolean {
  const tolerance = a.height * EPS * frobeniusNorm(a);
  for (let i = 0; i < a.height; i++) {
    for (let j = 0; j <= i; j++) if (distance(at(a, i, j), conjugate(at(a, j, i))) > tolerance) return false;
  }
  return true;
}

function eigenproblem(evaluator: Evaluator, { name, inputs, options }: Call, data: Expression): Problem {
  const isOption = (node: Expression): boolean =>
    node.kind === 'string' ||
    (node.kind === 'name' &&
      /^(?:None|TRUE|FALSE|true|false|T|F)$/.test(node.name) &&
      !evaluator.isVariable(node.name));
  const pair = evaluator.language.name === 'mathematica' && data.kind === 'list' ? (data.rows[0]?.entries ?? []) : [];
  if (pair.length === 2 && !isScalar(pair[0]) && !isScalar(pair[1])) {
    const first = evaluator.evaluate(pair[0]);
    if (first.rank === 2) return pencilOf(first, evaluator.evaluate(pair[1]));
  }
  const a = evaluator.evaluate(data);
  const second = options?.get('b') ?? options?.get('m') ?? inputs[1];
  const b = second && !isOption(second) ? evaluator.evaluate(second) : undefined;
  if (b && (b.rank > 0 ? b.height > 0 : a.height === 1)) return pencilOf(a, b);
  if (a.height !== a.width)
    throw new InputError(`${name} needs a square matrix, but this is ${shapeOf(a)}, not square.`);
  const flag = options?.get('symmetric') ?? (evaluator.language.name === 'r' ? inputs[1] : undefined);
  const usesTriangle = /h$/.test(name) || (flag?.kind === 'name' && flag.name.startsWith('T'));
  if (usesTriangle && !isHermitian(a))
    throw new InputError(`${name} takes the matrix to be symmetric or Hermitian, but it is not.`);
  return problemOfValue(evaluator, a, data.offset);
}

function rootProblem(evaluator: Evaluator, formulas: Formulas, { name, module = '' }: Call, data: Expression): Problem {
  const { cursor, language } = evaluator;
  cursor.report.powersAreExplicit = true;
  const formula = formulas.resolve(data);
  if (formula) return formulas.problemOf(formula);
  const list = evaluator.evaluate(data);
  if (/solve/i.test(name) || !isVector(list) || list.width * list.height < 2) {
    throw new InputError(`${name} is read only for a polynomial, or a row or column of its coefficients.`);
  }
  // The `polyroots` of mpmath and of R's pracma start from the highest degree, and NumPy's from the lowest.
  const isMpmath = module ? /^mp/.test(module) : /from mpmath\b/.test(cursor.text);
  const startsLow = name === 'polyroots' ? !isMpmath && language.name !== 'r' : name === 'polyroot';
  const ascending = !list.isPolynomial && (startsLow || language.name === 'julia');
  if (name === 'polyroots' && !module) cursor.report.powersAreExplicit = false;
  const [entries] = rowsOf(asRow(list));
  if (ascending)
    cursor.report.note(`In ${language.title}, ${name} lists the lowest degree first, so the order was reversed.`);
  return problemOfGrid(cursor, [{ offset: data.offset, entries: ascending ? entries.reverse() : entries }]);
}

function polynomialEigenproblem(evaluator: Evaluator, { inputs }: Call): Problem {
  evaluator.cursor.report.powersAreExplicit = true;
  const set = VARIABLE_SETS.find(({ names }) => names.test('A0 A1'));
  if (!set || inputs.length < 2) throw new InputError('polyeig needs two or more matrices.');
  const values = inputs.map((input) => evaluator.evaluate(input));
  for (const { height, width } of values) evaluator.arrays.spend(height * width);
  return set.build(Object.fromEntries(values.map((value, k) => [`A${k}`, rowsOf(value)])));
}

/** The problem whose eigenvalues or roots the call asks for. */
export function problemOfAsk(evaluator: Evaluator, formulas: Formulas, call: Call): Problem {
  return evaluator.placed(call.offset, () => {
    const data = call.inputs[0] ?? ['a', 'x', 'p', 'z'].map((name) => call.options?.get(name)).find(Boolean);
    if (!data) throw new InputError(`${call.name} is given nothing that has a value here.`);
    if (call.name === 'polyeig') return polynomialEigenproblem(evaluator, call);
    return IS_ROOTS.test(call.name)
      ? rootProblem(evaluator, formulas, call, data)
      : eigenproblem(evaluator, call, data);
  });
}
