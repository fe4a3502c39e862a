import { InputError } from '../../core/problems/input-error.ts';
import type { Problem } from '../../core/problems/problem.ts';
import type { Report } from '../report.ts';
import { MAX_INPUT_BYTES } from '../text/decode.ts';
import { inflateWithin } from './inflate.ts';
import { type MatArray, openArray, pagesOf } from './mat-array.ts';
import { ELEMENT, Elements } from './mat-elements.ts';
import { type Grid, matrixOrPolynomial, matrixPolynomial, sizeOf } from './shape.ts';

export const MAT_HEADER_BYTES = 128;
const MAX_VARIABLES = 2_000;

function readVariables(file: Elements): MatArray[] {
  const variables: MatArray[] = [];
  let room = MAX_INPUT_BYTES;
  while (!file.done) {
    if (variables.length === MAX_VARIABLES) {
      throw new InputError(`This .mat file holds too many variables: the limit is ${MAX_VARIABLES}.`);
    }
    let element = file.next();
    if (element.type === ELEMENT.compressed) {
      const inflated = inflateWithin(element.bytes, room);
      room -= inflated.length;
      element = file.within(inflated).next();
    }
    variables.push(openArray(element, file));
  }
  // MATLAB keeps the insides of its objects in an array without a name.
  return variables.filter(({ name }) => name !== '');
}

const labelOf = ({ name, shape, kind }: MatArray): string =>
  `${name} (${shape.join(' × ')}${kind === 'dense' ? '' : ` ${kind}`})`;

function chooseVariable(variables: MatArray[], report: Report): MatArray {
  const usable = variables.filter(({ kind }) => kind !== 'other');
  const others = variables
    .filter(({ kind }) => kind === 'other')
    .map(({ name }) => name)
    .join(', ');
  if (usable.length === 0) {
    const advice =
      others && ` Text, structs and objects (${others}) are not read: save the matrix as a variable of its own.`;
    throw new InputError(`This .mat file holds no numeric variable.${advice}`);
  }
  if (others) report.note(`Skipped, as not numeric: ${others}.`);
  if (usable.length === 1) return usable[0];
  const labels = Object.fromEntries(usable.map((array) => [array.name, labelOf(array)]));
  const name = report.choose('variable', 'Variable', labels, undefined);
  const chosen = usable.findLast((array) => array.name === name);
  if (chosen) return chosen;
  throw new InputError(`This .mat file holds several variables. Choose one: ${Object.values(labels).join(', ')}.`);
}

function nextCell({ content }: MatArray, k: number): Grid {
  const cell = openArray(content.next(), content);
  if (cell.kind === 'cell' || cell.kind === 'other' || sizeOf(cell.shape.slice(2)) !== 1) {
    throw new InputError(`Cell ${k + 1} is not a numeric matrix.`);
  }
  return pagesOf(cell)(0);
}

function problemOf(array: MatArray): Problem {
  const { kind, shape } = array;
  if (kind === 'cell') {
    if (shape.filter((length) => length > 1).length > 1) {
      throw new InputError(`The cell array is ${shape.join(' × ')}, but coefficients must be in one row or column.`);
    }
    return matrixPolynomial(sizeOf(shape), (k) => nextCell(array, k));
  }
  if (shape.length > 3) throw new InputError(`The array has ${shape.length} dimensions; at most 3 are read.`);
  return shape.length === 3 ? matrixPolynomial(shape[2], pagesOf(array)) : matrixOrPolynomial(pagesOf(array)(0));
}

/** MATLAB lists the coefficients of a matrix polynomial the other way round from those of a scalar one. */
function inChosenOrder(problem: Problem, report: Report): Problem {
  if (problem.kind !== 'matrix-polynomial') return problem;
  report.powersAreExplicit = true;
  const labels = { ascending: 'Lowest degree first', descending: 'Highest degree first' };
  if (report.choose('order', 'Coefficients', labels, 'ascending') === 'descending') return problem;
  report.note('The first matrix is taken as the constant term, as in polyeig and NLEVP.');
  return { ...problem, coefficients: problem.coefficients.toReversed() };
}

/** A MAT-file of version 5, which MATLAB writes with -v6 and -v7. */
export function readMat(bytes: Uint8Array, littleEndian: boolean, report: Report): Problem {
  const array = chooseVariable(
    readVariables(new Elements(bytes.subarray(MAT_HEADER_BYTES), littleEndian, report)),
    report,
  );
  report.note(`The variable is ${labelOf(array)}.`);
  try {
    return inChosenOrder(problemOf(array), report);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`In ${array.name}: ${error.message}`) : error;
  }
}
