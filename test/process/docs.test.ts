import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { FACTORIZATION_IDS, METHOD_IDS, OPTION_NAMES } from '../../src/core/methods/options.ts';
import { anchorsOf, type CodeBlock, codeBlocksOf, DOCS, relativeLinksOf, textOf } from '../support/docs.ts';
import { MAIN } from './launch.ts';

const matrixMarket = (entries: number[]) => `%%MatrixMarket matrix array real general\n4 4\n${entries.join('\n')}\n`;

/** The files that the examples take for granted. */
const FILES = {
  'matrix.csv': '4,1,2,0,1\n1,3,0,1,2\n2,1,7,1,0\n1,0,1,9,3\n1,2,0,2,6\n',
  'K.mtx': matrixMarket([2, -1, 0, 0, -1, 2, -1, 0, 0, -1, 2, -1, 0, 0, -1, 2]),
  'M.mtx': matrixMarket([1, 0, 0, 0, 0, 2, 0, 0, 0, 0, 3, 0, 0, 0, 0, 4]),
  // With this loaded, a server lets its process end once it has printed its address.
  'no-waiting.cjs': `const { prototype } = require('node:net').Server;
    const { listen } = prototype;
    prototype.listen = function (...given) { return listen.apply(this, given).unref(); };`,
};

/** Commands that install, build or test the project are left to the tests of the package. */
const SHELL_SET_UP = `set -e
  npm() { :; }
  git() { :; }
  npx() { "$@"; }
  eigenchase() {
    case "$1" in
      '' | serve | -* | *.*) "$NODE" --require ./no-waiting.cjs "$MAIN" "$@" --no-open --port 0 ;;
      *) "$NODE" "$MAIN" "$@" ;;
    esac
  }
`;

/** Code for a web page needs a browser, and Windows has no POSIX shell. */
const canRun = ({ language, code }: CodeBlock): boolean =>
  language === 'js' ? !code.includes('document.') : language === 'sh' && process.platform !== 'win32';

/** Rejects unless the code exits with 0. */
async function outputOf({ language, code }: CodeBlock, cwd: string): Promise<string> {
  const [program, ...words] =
    language === 'js' ? [process.execPath, '--input-type=module', '-e', code] : ['sh', '-c', SHELL_SET_UP + code];
  const env = { ...process.env, NODE: process.execPath, MAIN, FORCE_COLOR: '0' };
  return (await promisify(execFile)(program, words, { cwd, env, timeout: 60_000 })).stdout;
}

const NUMBER = /-?\d+(?:\.\d+)?(?:e[-+]?\d+)?/g;

/** The last digits of a number may differ between machines. */
const rounded = (text: string): string => text.trim().replace(NUMBER, (digits) => Number(digits).toFixed(9));

/** An ellipsis in a doc stands for any text. */
const patternOf = (shown: string): RegExp =>
  new RegExp(
    `^${rounded(shown)
      .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
      .replaceAll('…', '.*')}$`,
    's',
  );

for (const doc of DOCS) {
  const examples = codeBlocksOf(doc).filter(canRun);
  if (examples.length === 0) continue;
  test.concurrent(`the examples of ${doc} run, and print what it shows`, async ({ expect, onTestFinished }) => {
    const folder = mkdtempSync(join(tmpdir(), 'eigenchase-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    for (const [name, content] of Object.entries(FILES)) writeFileSync(join(folder, name), content);
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(resolve('.'), join(folder, 'node_modules/eigenchase'), 'junction');
    for (const example of examples) {
      const printed = await outputOf(example, folder);
      if (example.output !== undefined) expect(rounded(printed), example.code).toMatch(patternOf(example.output));
    }
  });
}

test('every relative link leads to a file, and to a heading of it', () => {
  const broken = DOCS.flatMap((doc) =>
    relativeLinksOf(doc).flatMap((link) => {
      const [path, anchor] = decodeURI(link).split('#');
      const file = path ? join(dirname(doc), path) : doc;
      return existsSync(file) && (anchor === undefined || anchorsOf(file).includes(anchor)) ? [] : [`${doc}: ${link}`];
    }),
  );
  expect(broken).toEqual([]);
});

test.each([
  ['docs/library.md', OPTION_NAMES],
  ['docs/methods.md', METHOD_IDS],
  ['docs/methods/factorizations.md', FACTORIZATION_IDS],
])('%s names everything of its kind', (doc, names) => {
  expect(names.filter((name) => !textOf(doc).includes(`\`${name}\``))).toEqual([]);
});
