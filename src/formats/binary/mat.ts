import { InputError } from '../../core/problems/input-error.ts';
import type { Problem } from '../../core/problems/problem.ts';
import type { Report } from '../shared/report.ts';
import { type Grid, matrixOrPolynomial, matrixPolynomial, sizeOf } from '../shared/shape.ts';
import { MAX_INPUT_BYTES } from '../text/decode.ts';
import { inflateWithin } from './inflate.ts';
import { type MatArray, openArray, pagesOf } from './mat-array.ts';
import { ELEMENT, Elements } from './mat-elements.ts';
import { checkVariableCount, readVariables, type Variable } from './variables.ts';

export const MAT_HEADER_BYTES = 128;

function openArrays(file: Elements): MatArray[] {
  const variables: MatArray[] = [];
  let room = MAX_INPUT_BYTES;
  while (!file.done) {
    checkVariableCount(variables.length + 1, '.mat');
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

function variableOf(array: MatArray, report: Report): Variable {
  const { name, shape, kind } = array;
  const size = `${shape.join(' × ')}${kind === 'dense' ? '' : ` ${kind}`}`;
  if (kind === 'other') return { name, size };
  const grid = kind !== 'cell' && shape.length === 2 ? pagesOf(array)(0) : undefined;
  return { name, size, grid, read: () => inChosenOrder(problemOf(array), report) };
}

/** A MAT-file of version 5, which MATLAB writes with -v6 and -v7. */
export function readMat(bytes: Uint8Array, littleEndian: boolean, report: Report): Problem {
  const arrays = openArrays(new Elements(bytes.subarray(MAT_HEADER_BYTES), littleEndian, report));
  return readVariables(
    arrays.map((array) => variableOf(array, report)),
    '.mat',
    report,
  );
}
