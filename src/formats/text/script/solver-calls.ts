import { type Call, type Expression, isScalar, type Operand } from '../../../core/arithmetic/expression.ts';
import { conjugate, distance, EPS } from '../../../core/numeric/complex.ts';
import { frobeniusNorm } from '../../../core/numeric/matrix.ts';
import { InputError } from '../../../core/problems/input-error.ts';
import type { Problem } from '../../../core/problems/problem.ts';
import { validateProblem } from '../../../core/problems/validate.ts';
import { problemOfGrid } from '../shared/grid.ts';
import { checkSquares, matrixPolynomial } from '../shared/variable-sets.ts';
import type { Evaluator } from './evaluation/evaluator.ts';
import { asRow, at, countOf, isVector, realOf, rowsOf, shapeOf, type Value } from './evaluation/values.ts';
import type { Formulas } from './formulas.ts';

const EIGENVALUES =
  'eig|eigs|eigs?h|eigvalsh?|eigvecs|eigen|eigenval(?:ue)?s|eigenvect(?:or)?s|eigensystem|eigen(?:value)?decomposition|schur|(?:ord|g)?qz|geigen';
const ROOTS = 'n?roots|all_roots|polyroots?|n?solve|vpasolve|solveset';
const NAMES = `${EIGENVALUES}|${ROOTS}|polyeig`;

/** Finds the name of a function that asks for eigenvalues or roots, where it is called. */
export const SOLVER_CALL = new RegExp(
  String.raw`\b(?:${NAMES})(?=!?\(| ?@|\[(?![^\]]{0,9}\] *[-+*/]?=)| \([\w[{])|(?<=(?://|\|>) ?)(?:${NAMES})\b|(?<=[\w)]\.)roots\b`,
  'i',
);
/** A solver of C++'s Eigen, up to the parenthesis that gives it its matrix. */
export const SOLVER = /(?:EigenSolver|Schur)<[^;()]{1,80}> *\w*(?=\()|\.compute(?=\()/;
const IS_SOLVER_CALL = new RegExp(`^(?:${NAMES})$`, 'i');
const IS_ROOTS = new RegExp(`^(?:${ROOTS})$`, 'i');

/** The call that asks, under whatever picks from its answer. */
export function findSolverCall(node: Expression): Call | undefined {
  if (node.kind !== 'call') return undefined;
  return IS_SOLVER_CALL.test(node.name) ? node : node.inputs[0] && findSolverCall(node.inputs[0]);
}

export function problemOfValue({ cursor }: Evaluator, value: Value, offset: number): Problem {
  if (value.isPolynomial) cursor.report.powersAreExplicit = true;
  return problemOfGrid(
    cursor,
    value.height > 0 ? rowsOf(value).map((entries) => ({ offset, entries })) : [{ offset, entries: [] }],
  );
}

const nameOf = (node: Expression, otherwise: string): string => (node.kind === 'name' ? node.name : otherwise);

/** What `eig(A, B)` and its kin come to. */
function pencilOf({ arrays }: Evaluator, nodes: Expression[], [a, given]: Value[]): Problem {
  const b = given.uniform ? arrays.map(a, (_, i, j) => (i === j ? at(given, 0, 0) : 0)) : given;
  arrays.spend(2 * (countOf(a) + countOf(b)));
  const pencil = { kind: 'pencil', a: rowsOf(a), b: rowsOf(b) } as const;
  checkSquares([
    [nameOf(nodes[0], 'A'), pencil.a],
    [nameOf(nodes[1], 'B'), pencil.b],
  ]);
  return validateProblem(pencil);
}

/** The K and M of `M \ K`, `inv(M) * K` or `solve(M, K)`. */
function quotientOf({ language }: Evaluator, node: Expression): Expression[] | undefined {
  const inputsOf = (call: Expression, name: RegExp, count: number): Expression[] | undefined =>
    call.kind === 'call' && name.test(call.name) && call.inputs.length === count && !call.options?.size
      ? call.inputs
      : undefined;
  const solved = inputsOf(node, /^(?:solve|mldivide|LinearSolve)$/, 2);
  if (solved) return solved.toReversed();
  const isProduct = ({ sign = '*' }: Operand): boolean =>
    sign === '*' ? language.algebra === 'matrix' : /^(?:@|%\*%|\.)$/.test(sign);
  const factors =
    node.kind === 'product' && node.factors.length === 2 && isProduct(node.factors[1]) ? node.factors : [];
  const [left, right] = inputsOf(node, /^(?:dot|matmul)$/i, 2) ?? factors.map(({ value }) => value);
  const inverted = left && inputsOf(left, /^(?:inv|Inverse|solve)$/, 1);
  return inverted && [right, ...inverted];
}

/** The matrices that a call is given: one, or the A and B of a pencil. */
function operandsOf(evaluator: Evaluator, { name, inputs, options }: Call, data: Expression): Expression[] {
  const language = evaluator.language.name;
  const pair = language === 'mathematica' && data.kind === 'list' ? (data.rows[0]?.entries ?? []) : [];
  if (pair.length === 2 && !isScalar(pair[0]) && !isScalar(pair[1]) && evaluator.evaluate(pair[0]).rank === 2)
    return [pair[0], pair[1]];
  // SciPy's sparse solvers take the number of eigenvalues before M.
  const position = language === 'python' && /^eigsh?$/.test(name) ? 2 : 1;
  const second = options?.get('b') ?? options?.get('m') ?? inputs[position];
  const isOption = (node: Expression): boolean =>
    node.kind === 'string' ||
    (node.kind === 'name' && /^(?:None|true|false|T|F)$/i.test(node.name) && !evaluator.isVariable(node.name));
  if (!second || isOption(second)) return [data];
  const b = evaluator.evaluate(second);
  const isMatrix =
    b.rank > 0 ? b.height > 0 : (b.uniform && language === 'julia') || evaluator.evaluate(data).height === 1;
  return isMatrix ? [data, second] : [data];
}

/** SciPy and Eigen can be told to solve A B x = λ x or B A x = λ x instead. */
function checkFormOfPencil(evaluator: Evaluator, { name, inputs, options }: Call): void {
  const type = options?.get('type');
  const mentionsOther =
    evaluator.language.name === 'c' && inputs.length > 2 && /(?:AB|BA)x_lx/.test(evaluator.cursor.text);
  if (mentionsOther || (type && realOf(evaluator.evaluate(type)) !== 1))
    throw new InputError(`This ${name} asks about a product of its matrices. Only the form A x = λ B x is read.`);
}

function isHermitian(a: Value): boolean {
  const tolerance = a.height * EPS * frobeniusNorm(a);
  for (let i = 0; i < a.height; i++) {
    for (let j = 0; j <= i; j++) if (distance(at(a, i, j), conjugate(at(a, j, i))) > tolerance) return false;
  }
  return true;
}

function eigenproblem(evaluator: Evaluator, call: Call, data: Expression): Problem {
  const { name, inputs, options } = call;
  const given = operandsOf(evaluator, call, data);
  const quotient = given.length === 1 ? quotientOf(evaluator, data) : undefined;
  const nodes = quotient ?? given;
  const values = nodes.map((node) => evaluator.evaluate(node));
  const [a, b] = values;
  if (!b && a.height !== a.width)
    throw new InputError(`${name} needs a square matrix, but this is ${shapeOf(a)}, not square.`);
  const problem = b ? pencilOf(evaluator, nodes, values) : problemOfValue(evaluator, a, data.offset);
  if (b) checkFormOfPencil(evaluator, call);
  const flag = options?.get('symmetric') ?? (evaluator.language.name === 'r' ? inputs[given.length] : undefined);
  const usesTriangle = /h$/.test(name) || (flag?.kind === 'name' && flag.name.startsWith('T'));
  if (usesTriangle && quotient)
    throw new InputError(`${name} takes the matrix to be symmetric or Hermitian, which a quotient need not be.`);
  if (usesTriangle && !values.every(isHermitian)) {
    const [subject, verdict] = b ? ['both matrices', 'one is not'] : ['the matrix', 'it is not'];
    throw new InputError(`${name} takes ${subject} to be symmetric or Hermitian, but ${verdict}.`);
  }
  if (quotient)
    evaluator.cursor.report.note('Nothing was inverted: B⁻¹ A has the eigenvalues of the pencil A x = λ B x.');
  return problem;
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
  if (inputs.length < 2) throw new InputError('polyeig needs two or more matrices.');
  const values = inputs.map((input) => evaluator.evaluate(input));
  for (const { height, width } of values) evaluator.arrays.spend(height * width);
  return matrixPolynomial(Object.fromEntries(values.map((value, k) => [`A${k}`, rowsOf(value)])), (name) =>
    Number(name.slice(1)),
  );
}

/** The problem whose eigenvalues or roots the call asks for. */
export function problemOfCall(evaluator: Evaluator, formulas: Formulas, call: Call): Problem {
  return evaluator.placed(call.offset, () => {
    const data = call.inputs[0] ?? ['a', 'x', 'p', 'z'].map((name) => call.options?.get(name)).find(Boolean);
    if (!data) throw new InputError(`${call.name} is given nothing that has a value here.`);
    if (call.name === 'polyeig') return polynomialEigenproblem(evaluator, call);
    return IS_ROOTS.test(call.name)
      ? rootProblem(evaluator, formulas, call, data)
      : eigenproblem(evaluator, call, data);
  });
}

/** Where the chain of names, calls and indices that goes on at `end` starts. */
export function startOfChain(code: string, end: number): number {
  let start = end;
  for (let depth = 0; start > 0; start--) {
    const mark = code[start - 1];
    if (')]}'.includes(mark) && (depth > 0 || /[.([]/.test(code[start]))) depth++;
    else if ('([{'.includes(mark) && depth > 0) depth--;
    else if (depth === 0 && !/[\p{L}\d_.]/u.test(mark)) break;
  }
  return start;
}
