// npm run bench [-- group …] measures the built library, prints Markdown tables, and fails if a goal is missed.
// A group is a file in groups/ that exports `tables`: each has a title, columns, cases, and a `run` that turns a case
// into { cells, goal, met }.
import { readdirSync } from 'node:fs';
import { arch, cpus, platform, totalmem } from 'node:os';
import { basename } from 'node:path';

const GROUPS = readdirSync(new URL('groups', import.meta.url))
  .filter((file) => file.endsWith('.mjs'))
  .map((file) => basename(file, '.mjs'));

/** Too slow to run unasked. */
const ON_REQUEST = ['endurance'];

const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);

async function printTable({ title, columns, cases, run }) {
  console.log(`\n${title}\n`);
  const header = [...columns, 'Goal'];
  printRow(header);
  printRow(header.map(() => '---'));
  for (const item of cases) {
    try {
      const { cells, goal, met } = await run(item);
      printRow([...cells, goal ? `${met ? 'met' : 'MISSED'}: ${goal}` : '']);
      if (goal && !met) process.exitCode = 1;
    } catch (error) {
      console.error(`${JSON.stringify(item)} failed:\n${error.stderr ?? error.stack}`);
      process.exitCode = 1;
    }
  }
}

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !GROUPS.includes(name));
if (unknown !== undefined) {
  console.error(`There is no group "${unknown}". The groups are: ${GROUPS.join(', ')}.`);
  process.exit(2);
}

const processor = `${cpus()[0]?.model ?? 'Unknown processor'} × ${cpus().length}`;
console.log(
  `${processor}, ${(totalmem() / 1e9).toFixed(0)} GB, ${platform()} ${arch()}, Node ${process.versions.node}`,
);
for (const name of asked.length > 0 ? asked : GROUPS.filter((group) => !ON_REQUEST.includes(group))) {
  console.log(`\n## ${name}`);
  for (const table of (await import(`./groups/${name}.mjs`)).tables) await printTable(table);
}
