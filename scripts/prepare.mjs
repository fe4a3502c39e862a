// Installs and builds whatever is missing or stale. It runs before anything is installed, so it imports only Node.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const SOURCES = [
  'src',
  'scripts',
  'public',
  'index.html',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'vite.config.ts',
];
const OUTPUTS = ['dist'];
const STAMP = join('.cache', 'build-stamp');

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function fail(message) {
  console.error(`eigenchase: ${message}`);
  process.exit(1);
}

function checkNode() {
  const needed = readJson('package.json').engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(needed, 'en', { numeric: true }) < 0) {
    fail(`Node ${needed} or later is needed, and this is ${process.versions.node}.`);
  }
}

/** Through a shell, since on Windows npm is a batch file. All output goes to standard error. */
function run(notice, command) {
  console.error(notice);
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) fail(`"${command}" failed; see above.`);
}

/** Optional packages are binaries for one platform each, so most are rightly absent. */
function isInstalled() {
  return Object.entries(readJson('package-lock.json').packages).every(([path, { version, optional, link }]) => {
    const manifest = join(path, 'package.json');
    return path === '' || optional || (existsSync(manifest) && (link || readJson(manifest).version === version));
  });
}

function filesUnder(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path).flatMap((name) => filesUnder(join(path, name)));
}

/** By content, because a checkout or a copy resets modification times. */
function fingerprint(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesUnder).sort()) hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

function buildIfStale() {
  // Taken first, so that a file saved during the build makes it stale.
  const sources = fingerprint(SOURCES);
  const stamp = () => `${sources} ${fingerprint(OUTPUTS)}\n`;
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === stamp()) return;
  run('Building…', 'npm run --silent build');
  mkdirSync(dirname(STAMP), { recursive: true });
  writeFileSync(STAMP, stamp());
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
checkNode();
// The build tools are dev dependencies, which NODE_ENV=production would leave out.
if (!isInstalled())
  run('Installing dependencies…', 'npm install --include=dev --no-save --ignore-scripts --no-audit --no-fund');
buildIfStale();
