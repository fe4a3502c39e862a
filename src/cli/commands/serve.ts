import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import type { Options } from '../../core/methods/options.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { encodeLink, withinLinkLimit } from '../../formats/link.ts';
import { loadSource, sourceOfFiles } from '../../formats/load-source.ts';
import { readSavedFile } from '../../formats/saved-file.ts';
import type { Choices } from '../../formats/shared/report.ts';
import { PAGE_DIRECTORY } from '../shared/built-files.ts';
import { warn } from '../shared/exit.ts';
import { runToWatch } from '../shared/page-run.ts';
import { createPageServer, LINK_PATH, listen } from '../shared/page-server.ts';
import { addReadFlag, choicesOf, FILE_HELP, readInputs } from '../shared/problem-file.ts';
import { addRunFlags, runOptionsOf, wholeNumber } from '../shared/run-flags.ts';

const EXAMPLES = `
Examples:
  eigenchase --port 8000 --no-open
  eigenchase matrix.csv --method qr-vee --shift rayleigh`;

async function linkTo(files: string[], given: Options, choices?: Choices): Promise<string> {
  const inputs = await readInputs(files);
  const saved = inputs.length === 1 ? readSavedFile(inputs[0].content) : undefined;
  if (saved !== undefined) return checkedLink(saved);
  const source = { ...sourceOfFiles(inputs), ...(choices && { choices }) };
  return checkedLink(encodeLink({ spec: runToWatch(source, loadSource(source), given).spec }));
}

function checkedLink(link: string): string {
  if (!/^#[\w&=%.-]*$/.test(link)) throw new InputError('The saved file is damaged.');
  return withinLinkLimit(link);
}

/** A machine with no browser can still serve, so failure is only a notice. */
async function openBrowser(address: string): Promise<void> {
  const notice = (): void => warn('No browser could be started. Open the address yourself.');
  try {
    const { default: open } = await import('open');
    const launcher = await open(address);
    if (launcher.exitCode) notice();
    else launcher.on('error', notice).on('exit', (status) => status && notice());
  } catch {
    notice();
  }
}

export function addServe(program: Command): void {
  const command = program
    .command('serve', { isDefault: true })
    .description('serve the page on 127.0.0.1, and open FILE in it (the default command)')
    .argument('[FILE...]', FILE_HELP)
    .option('--port <N>', 'the port; 0 takes any that is free', wholeNumber(0, 65_535))
    .option('--no-open', 'do not open a browser')
    .addHelpText('after', EXAMPLES);
  addRunFlags(addReadFlag(command)).action(
    async (files: string[], { port, open }: { port?: number; open: boolean }) => {
      // A mistyped command arrives here as a first FILE.
      if (files.length > 1 && files[0] !== '-' && !existsSync(files[0])) {
        const names = program.commands.map((other) => other.name()).join(', ');
        throw new InputError(`"${files[0]}" is not a command (${names}), and there is no such file.`);
      }
      const options = runOptionsOf(command);
      if (files.length === 0 && Object.keys(options).length > 0)
        throw new InputError('The options of a run need a FILE that holds the problem to run.');
      const link = files.length === 0 ? undefined : await linkTo(files, options, choicesOf(command));
      if (!existsSync(join(PAGE_DIRECTORY, 'index.html'))) throw new Error('The page is not built. Run npm run build.');
      const origin = await listen(createPageServer(PAGE_DIRECTORY, link), port);
      const address = origin + (link === undefined ? '/' : LINK_PATH);
      process.stdout.write(`Eigenchase is at ${address} (Ctrl+C stops it)\n`);
      if (open) await openBrowser(address);
    },
  );
}
