import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { codeIn } from '../support/docs.ts';
import { compile, copyOf, packedTarball, projectWith, shell } from './support.ts';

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
  'npm pack': packedTarball,
  'a git URL'() {
    const folder = copyOf(SOURCES);
    shell(
      'git init -q && git add -A && git -c user.name=test -c user.email=test@localhost -c commit.gpgsign=false commit -qm copy',
      folder,
    );
    return `git+${pathToFileURL(folder)}`;
  },
};

test.each(Object.keys(ORIGINS))(
  'installed from %s, it solves, has types, serves the page and runs the README’s examples',
  { timeout: 400_000 },
  async (origin) => {
    const project = projectWith(ORIGINS[origin]());
    // So all that follows works without React.
    expect(existsSync(join(project, 'node_modules/react'))).toBe(false);

    expect(shell('npx eigenchase solve -', project, 'x^2 - 5x + 6').trim().split('\n').sort()).toEqual(['2', '3']);

    const typed = `import { solve } from 'eigenchase';
    export const re: number = solve({ kind: 'matrix', rows: [[1]] }).eigenvalues[0][0];
    // @ts-expect-error
    solve({ kind: 'matrix', rows: [[1]] }, { method: 'none of them' });`;
    writeFileSync(join(project, 'typed.ts'), typed);
    compile(project, '--strict', '--noEmit', '--module', 'nodenext', 'typed.ts');

    writeFileSync(join(project, 'example.js'), codeIn('README.md', 'js').join('\n'));
    expect(shell('node example.js', project)).toMatch(/deflation/);
    const commands = codeIn('README.md', 'sh')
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
