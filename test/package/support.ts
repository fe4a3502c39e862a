import { execFileSync, execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

/** An empty folder outside the checkout, which lasts as long as the test. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'eigenchase-package-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

// Under `npm run`, npm's own variables would point a nested npm back at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/i.test(name)),
);

export const shell = (command: string, cwd: string, input?: string): string =>
  execSync(command, { cwd, env, input, encoding: 'utf8', stdio: 'pipe' });

/** The sources as they are now, committed or not, and away from the `dist` that other tests are using. */
export function copyOf(paths: string[]): string {
  const folder = scratchFolder();
  for (const path of paths) cpSync(path, join(folder, path), { recursive: true });
  return folder;
}

export function packedTarball(): string {
  const folder = copyOf(['dist', 'package.json']);
  // It is built already, and some versions of npm run `prepare` even when told not to.
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  return join(folder, shell('npm pack --silent', folder).trim());
}

/** A new project that has these packages and no others. */
export function projectWith(...packages: string[]): string {
  const project = scratchFolder();
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  shell(`npm install --prefer-offline --no-audit --no-fund "${packages.join('" "')}"`, project);
  return project;
}

/** Throws if the compiler objects. What it says goes to the test's output. */
export function compile(project: string, ...flags: string[]): void {
  const tsc = resolve('node_modules/typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, ...flags], { cwd: project, stdio: 'inherit' });
}
