import { readdirSync, readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { deflateSync } from 'fflate';
import { expect, it } from 'vitest';
import { validateOptions } from '../../src/core/methods/options.ts';
import { InputError } from '../../src/core/problems/input-error.ts';
import { validateProblem } from '../../src/core/problems/validate.ts';
import { decodeLink, encodeLink, encodePageLink, PAGE_IDS } from '../../src/formats/link.ts';
import { parse } from '../../src/formats/parse.ts';
import { readTraceLines, traceLines } from '../../src/formats/trace-lines.ts';
import { trace } from '../../src/index.ts';

const FOLDER = new URL('fixtures/binary/', import.meta.url);
const FILES = readdirSync(FOLDER)
  .filter((name) => /\.(npy|mat)$/.test(name))
  .map((name) => readFileSync(new URL(name, FOLDER)));
const TEXTS = [
  'A = [1 -2i; 3/4 4e1]; % note',
  'np.array([[1.+2.j, -2], [3, 4]], dtype=complex)',
  '[[1. 2.]\n [3. 4.]]',
  ',a,b\r\nx,1,2\r\ny,"3",4\r\n',
  '1,5;2\n3;4,25',
  '1.0D+00\t2\n3\t(4+1j)',
  'p(x) = (x-1)^2 (x + 2i) - x/3',
  'u = [1 1 1]; v = [1 2 3]',
  'U = [1 1i]; X = [1; 2]; Y = [1; 0]',
  'A2 = [1 0; 0 1]; A0 = [2 -1; -1 2]',
  '{"kind":"matrix-polynomial","coefficients":[[[1]],[[[2,3]]]]}',
  '{"kind":"semiseparable","c":[0.6],"s":[0.8],"v":[1,2]}',
  '%%MatrixMarket matrix coordinate complex hermitian\n%\n2 2 2\n1 1 1 0\n2 1 3 4\n',
  '%%MatrixMarket matrix array real skew-symmetric\n3 3\n1\n2\n3\n',
  'A =\n\n   1.0e+03 *\n\n    0.0010    2.0000\n    0.0030    0.0040\n',
  ' Column 1:\n\n   1\n   3\n\n Column 2:\n\n   2\n   4\n',
  '# name: A\n# type: complex matrix\n# rows: 2\n# columns: 2\n (1,2) (0,0)\n (3,0) (4,1)\n',
  '2×2 Matrix{ComplexF64}:\n 1.0+2.0im  2.0+0.0im\n 3.0+0.0im  4.0-1.0im',
  '     [,1] [,2]\n[1,]    1    2\n[2,]    3    4',
  '{{1, 2*^3}, {3 + I, 1/4}}',
  '\\begin{pmatrix} 1 & \\frac{1}{2} \\\\ -3 & 4 \\end{pmatrix}',
];
const PIECES = [...'[]{}(),;:"\'\\%#&=+-*/^.eijx019 \t\n', '', '1e999', '99999999999', 'NaN', 'null', '__proto__'];

/** A few splices of a good input, and now and then its end cut off. */
function mutations(goods, insertion, join) {
  const edit = fc.tuple(fc.noBias(fc.nat()), fc.nat(3), insertion);
  const edits = fc.array(edit, { minLength: 1, maxLength: 3 });
  return fc.tuple(fc.noBias(fc.constantFrom(...goods)), edits, fc.noBias(fc.nat(9))).map(([good, list, cut]) =>
    list.reduce((input, [where, removed, inserted]) => {
      const at = where % (input.length + 1);
      // Binary files mostly keep their length, or little would get past the first size in them.
      const end = at + (typeof input === 'string' || cut === 8 ? removed : inserted.length);
      return join([input.slice(0, at), inserted, input.slice(cut === 9 ? input.length : end)]);
    }, good),
  );
}

const piece = fc.constantFrom(...PIECES);
const mutatedText = (goods) => mutations(goods, piece, (parts) => parts.join(''));
const randomText = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: piece, maxLength: 30 }));
const randomBytes = fc.uint8Array({ maxLength: 200, size: 'max' });

/** Returns how many inputs were accepted, since a reader that refused them all would pass otherwise. */
function fuzz(inputs, numRuns, read, check) {
  let accepted = 0;
  let current: unknown;
  const property = fc.property(inputs, (input) => {
    let result: unknown;
    try {
      current = input;
      result = read(input);
    } catch (error) {
      if (error instanceof InputError) return;
      throw error;
    }
    check(result);
    accepted++;
  });
  const task = () => fc.assert(property, { seed: 2718, numRuns, endOnFailure: true });
  try {
    // Only this can stop an endless loop, which then fails with its input named.
    runInNewContext('task()', { task }, { timeout: 60_000 });
  } catch (cause) {
    throw new Error(`The reader failed on ${fc.stringify(current)}`, { cause });
  }
  return accepted;
}

it('parse gives a problem or an InputError for any text', () => {
  fuzz(randomText, 1000, parse, validateProblem);
  expect(fuzz(mutatedText(TEXTS), 2000, parse, validateProblem)).toBeGreaterThan(50);
});

it('parse gives a problem or an InputError for any bytes', () => {
  fuzz(randomBytes, 500, parse, validateProblem);
  const files = mutations(FILES, fc.uint8Array({ minLength: 1, maxLength: 2 }), Buffer.concat);
  expect(fuzz(files, 1200, (bytes) => parse(bytes, { variable: 'S' }), validateProblem)).toBeGreaterThan(50);
});

it('decodeLink gives a state or an InputError', () => {
  const spec = { source: { text: '[1 2; 3 4]' }, options: { method: 'qh', shift: { fixed: [1, 2] } } };
  const links = [encodeLink({ spec, step: 3, marks: 'numbers' }), encodePageLink({ page: 'compare', state: { n: 4 } })];
  const packed = (content) => `#v=1&run=${Buffer.from(deflateSync(Buffer.from(content))).toString('base64url')}`;
  const contents = fc.oneof(mutatedText([JSON.stringify(spec)]), fc.json(), randomBytes);
  const check = (link) => ('page' in link ? expect(PAGE_IDS).toContain(link.page) : validateOptions(link.spec.options));
  expect(fuzz(fc.oneof(randomText, mutatedText(links), contents.map(packed)), 700, decodeLink, check)).toBeGreaterThan(
    5,
  );
});

it('readTraceLines gives a trace or an InputError', () => {
  const [problem, options] = [parse('[2 1 0; 1 3 1; 0 1 5]'), { method: 'qh' }];
  const good = [...traceLines(problem, options, trace(problem, options))].slice(0, 4).join('');
  const readAll = (input) => {
    const { header, frames } = readTraceLines(input);
    return { header, frames: [...frames] };
  };
  const check = ({ header, frames }) => {
    validateProblem(header.problem);
    expect(frames.every(({ size, expression }) => Number.isInteger(size) && expression.type)).toBe(true);
  };
  fuzz(fc.oneof(randomText, randomBytes), 300, readAll, check);
  expect(fuzz(mutatedText([good]), 500, readAll, check)).toBeGreaterThan(10);
});
