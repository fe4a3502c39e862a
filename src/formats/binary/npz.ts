import { InputError } from '../../core/problems/input-error.ts';
import type { Problem } from '../../core/problems/problem.ts';
import type { Report } from '../shared/report.ts';
import { type Grid, matrixOrPolynomial, sizeOf, sparseGrid } from '../shared/shape.ts';
import { entryReader, gridOfNpy, holdsNumbers, type NpyArray, openNpy, problemOfNpy } from './npy.ts';
import { checkVariableCount, inVariable, readVariables, type Variable } from './variables.ts';
import type { Member } from './zip.ts';

/** What `scipy.sparse.save_npz` writes: one matrix, spread over several arrays. */
function sparseOf(arrays: Map<string, NpyArray>, layout: string, report: Report): Grid {
  if (!['csr', 'csc', 'coo'].includes(layout)) {
    throw new InputError(
      `This .npz file holds a sparse matrix in the ${layout} layout, which is not read. Save A.tocsr().`,
    );
  }
  const damaged = (name: string): Error => new InputError(`This sparse .npz file has no valid "${name}".`);
  const list = (name: string): { length: number; at: ReturnType<typeof entryReader> } => {
    const array = arrays.get(name);
    if (!array) throw damaged(name);
    const [length, entry] = [sizeOf(array.shape), entryReader(array, report)];
    const at: typeof entry = (k) => {
      if (!(Number.isInteger(k) && k >= 0 && k < length)) throw damaged(name);
      return entry(k);
    };
    return { length, at };
  };
  const [shape, data] = [list('shape'), list('data')];
  if (shape.length !== 2) throw damaged('shape');
  const [height, width] = [Number(shape.at(0)), Number(shape.at(1))];
  return sparseGrid(height, width, function* () {
    if (layout === 'coo') {
      const [rows, columns] = [list('row'), list('col')];
      for (let k = 0; k < data.length; k++) yield [Number(rows.at(k)), Number(columns.at(k)), data.at(k)];
      return;
    }
    const [starts, indices] = [list('indptr'), list('indices')];
    for (let line = 0, k = 0; line < (layout === 'csr' ? height : width); line++) {
      if (starts.at(line) !== k) throw damaged('indptr');
      for (const end = Number(starts.at(line + 1)); k < end; k++) {
        const index = Number(indices.at(k));
        yield layout === 'csr' ? [line, index, data.at(k)] : [index, line, data.at(k)];
      }
    }
  });
}

function variableOf(name: string, array: NpyArray, report: Report): Variable {
  const size = array.shape.join(' × ') || 'scalar';
  if (!holdsNumbers(array)) return { name, size };
  const grid = array.shape.length > 2 ? undefined : gridOfNpy(array, report);
  return { name, size, grid, read: () => problemOfNpy(array, report) };
}

/** A zip archive of `.npy` files, each named after its array. */
export function readNpz(members: Member[], report: Report): Problem {
  report.format = 'NumPy .npz';
  checkVariableCount(members.length, '.npz');
  const arrays = new Map(
    members.map(({ name, unpack }) => [name.replace(/\.npy$/, ''), inVariable(name, () => openNpy(unpack()))]),
  );
  const format = arrays.get('format');
  if (format && !holdsNumbers(format) && arrays.has('shape') && arrays.has('data')) {
    const layout = new TextDecoder()
      .decode(format.data)
      .replace(/[^a-z]/g, '')
      .slice(0, 8);
    return matrixOrPolynomial(sparseOf(arrays, layout, report));
  }
  return readVariables(
    Array.from(arrays, ([name, array]) => variableOf(name, array, report)),
    '.npz',
    report,
  );
}
