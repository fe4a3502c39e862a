import { execFileSync, execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, onTestFinished, test } from 'vitest';

const scratch = mkdtempSync(join(tmpdir(), 'eigenchase-package-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

// Under `npm run`, npm's own variables would point a nested npm back at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/i.test(name)),
);
const shell = (command, cwd, input) => execSync(command, { cwd, env, input, encoding: 'utf8', stdio: 'pipe' });

/** The sources as they are now, committed or not, and away from the `dist` that other tests are using. */
function copyOf(name, paths) {
  const folder = join(scratch, name);
  for (const path of paths) cpSync(path, join(folder, path), { recursive: true });
  return folder;
}

const SOURCES = [
  'src',
  'public',
  'scripts',
  'index.html',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'vite.config.ts',
  '.gitignore',
  '.npmrc',
];

const ORIGINS = {
  'npm pack'() {
    const folder = copyOf('packed', ['dist', 'package.json']);
    // It is built already, and some versions of npm run `prepare` even when told not to.
    const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
    return join(folder, shell('npm pack --silent', folder).trim());
  },
  'a git URL'() {
    const folder = copyOf('repository', SOURCES);
    shell(
      'git init -q && git add -A && git -c user.name=test -c user.email=test@localhost -c commit.gpgsign=false commit -qm copy',
      folder,
    );
    return `git+${pathToFileURL(folder)}`;
  },
};

const readmeBlocks = (language) =>
  [...readFileSync('README.md', 'utf8').matchAll(new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 'gs'))].map(
    ([, code]) => code,
  );

test.each(Object.keys(ORIGINS))(
  'installed from %s, it solves, has types, serves the page and runs the README’s examples',
  { timeout: 400_000 },
  async (origin) => {
    const project = join(scratch, origin.replaceAll(' ', '-'));
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
    shell(`npm install --prefer-offline --no-audit --no-fund "${ORIGINS[origin]()}"`, project);

    expect(shell('npx eigenchase solve -', project, 'x^2 - 5x + 6').trim().split('\n').sort()).toEqual(['2', '3']);

    const typed = `import { solve } from 'eigenchase';
    export const re: number = solve({ kind: 'matrix', rows: [[1]] }).eigenvalues[0][0];
    // @ts-expect-error
    solve({ kind: 'matrix', rows: [[1]] }, { method: 'none of them' });`;
    writeFileSync(join(project, 'typed.ts'), typed);
    execFileSync(
      process.execPath,
      [resolve('node_modules/typescript/bin/tsc'), '--strict', '--noEmit', '--module', 'nodenext', 'typed.ts'],
      { cwd: project },
    );

    writeFileSync(join(project, 'example.js'), readmeBlocks('js').join('\n'));
    expect(shell('node example.js', project)).toMatch(/deflation/);
    const commands = readmeBlocks('sh')
      .flatMap((block) => block.split('\n'))
      .filter((line) => line.includes('npx eigenchase'));
    expect(commands).not.toEqual([]);
    if (process.platform !== 'win32') for (const command of commands) shell(command, project);

    const server = spawn(
      process.execPath,
      ['node_modules/eigenchase/dist/lib/cli/main.js', '--port', '0', '--no-open'],
      { cwd: project },
    );
    onTestFinished(() => server.kill());
    const [address] = String(await once(server.stdout, 'data')).match(/http:\S+/);
    const page = await (await fetch(address)).text();
    expect((await fetch(new URL(page.match(/src="([^"]+\.js)"/)[1], address))).status).toBe(200);
  },
);
