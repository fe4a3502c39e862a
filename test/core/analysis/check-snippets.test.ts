import { execFileSync, spawnSync } from 'node:child_process';
import { beforeEach, expect, test } from 'vitest';
import { GALLERY } from '../../../src/core/problems/gallery/index.ts';
import { resolveParameters } from '../../../src/core/problems/gallery/parameters.ts';
import type { RunSpec } from '../../../src/formats/run-spec.ts';
import { checkChaseLog, startingMatrix } from '../../../src/viewer/worker/logs.ts';
import { codeIn } from '../../support/docs.ts';

const SNIPPETS = codeIn('docs/check-my-code.md', 'python');
const [CHASE] = SNIPPETS;

/** Runs a program once for each matrix, with its two files in memory. */
const FOR_EACH_MATRIX = `
import io, json, sys
class Log(io.StringIO):
  def close(self): pass
program, logs = compile(sys.argv[1], "snippet", "exec"), []
for start in json.load(sys.stdin):
  files = {("start.csv", "r"): io.StringIO(start), ("log.csv", "w"): Log()}
  exec(program, {"open": lambda name, mode="r": files[name, mode]})
  logs.append(files["log.csv", "w"].getvalue())
print(json.dumps(logs))`;
// The interpreter itself, since a version manager's wrapper is slow to start.
const PYTHON = spawnSync('python3', ['-c', 'import sys; print(sys.executable)'], { encoding: 'utf8' }).stdout?.trim();

beforeEach(({ skip }) => skip(!PYTHON, 'There is no python3, so the snippets of the docs were not run.'));

const specOf = (example: string, size: number, seed: number): RunSpec => ({
  source: { example, size, seed },
  options: { method: 'hessenberg-qr' },
});

/** The log that a program writes for each run. The flags keep all but the standard library from it. */
function logsOf(program: string, specs: RunSpec[]): string[] {
  const input = JSON.stringify(specs.map(startingMatrix));
  return JSON.parse(
    execFileSync(PYTHON, ['-I', '-S', '-c', FOR_EACH_MATRIX, program], { input, encoding: 'utf8', maxBuffer: 2 ** 28 }),
  );
}

function edited(program: string, from: string, to: string): string {
  expect(program).toContain(from);
  return program.replace(from, to);
}

test.each(GALLERY.filter(({ title }) => title !== 'Pencils'))(
  'the Python of the docs agrees with us: $title',
  async ({ examples }) => {
    const specs = examples.flatMap((example) =>
      [3, 4, 6, 12].flatMap((size, i) => {
        try {
          resolveParameters(example, { size });
        } catch {
          return [];
        }
        return [specOf(example.id, size, i + 1)];
      }),
    );
    expect(specs.length).toBeGreaterThanOrEqual(examples.length);
    for (const snippet of SNIPPETS) {
      for (const [i, log] of logsOf(snippet, specs).entries()) {
        const { difference, convention } = await checkChaseLog(specs[i], log);
        expect({ difference, convention }, JSON.stringify(specs[i].source)).toEqual({ convention: 'plain' });
      }
    }
  },
);

const RANDOM = ['random-real', 'random-complex', 'random-symmetric', 'random-hessenberg'].flatMap((example) =>
  [3, 4, 5, 6, 8].flatMap((size) => [1, 2].map((seed) => specOf(example, size, seed))),
);

test('on random matrices it is followed to the end, and every step is judged', async () => {
  for (const [i, log] of logsOf(CHASE, RANDOM).entries()) {
    expect(await checkChaseLog(RANDOM[i], log)).toMatchObject({
      difference: undefined,
      undetermined: undefined,
      settled: true,
    });
  }
});

const LOGGED = 'c.real, c.imag, s.real, s.imag';
const GENERATED = 'if r else (1, 0)\n';

test.each(
  [
    LOGGED,
    'c.real, -c.imag, -s.real, -s.imag',
    'c.real, c.imag, -s.real, s.imag',
    'c.real, -c.imag, s.real, -s.imag',
  ].flatMap((logged) => [
    { logged, when: 'sweep == 1 and k == 0', line: 2 },
    { logged, when: 'k == first', line: 2 },
    { logged, when: 'sweep == 1 and k == 1', line: 3 },
  ]),
)('a chase that applies a wrong sign if $when, and logs $logged, is blamed there', async ({ logged, when, line }) => {
  const faulty = edited(edited(CHASE, LOGGED, logged), GENERATED, `${GENERATED}            if ${when}: s = -s\n`);
  const specs = RANDOM.filter(({ source }) => 'size' in source && Number(source.size) > line && source.seed === 1);
  for (const [i, log] of logsOf(edited(faulty, 'sweep < 1000', 'sweep < 4'), specs).entries()) {
    expect((await checkChaseLog(specs[i], log)).difference?.line, JSON.stringify(specs[i].source)).toBe(line);
  }
});

test.each(['2**-20', '0'])('a deflation test with the tolerance %s is not taken for rounding', async (tolerance) => {
  const spec = specOf('random-complex', 8, 1);
  const [log] = logsOf(edited(CHASE, '2**-52', tolerance), [spec]);
  expect((await checkChaseLog(spec, log)).blocks).toBeDefined();
});
