import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, Option } from 'commander';
import { METHOD_IDS } from '../../core/methods/options.ts';
import { CATALOGUE } from '../../core/methods/registry/catalogue.ts';
import { InputError } from '../../core/problems/input-error.ts';
import { describeProblem } from '../../core/problems/problem.ts';
import { recordRun } from '../../core/results/recording.ts';
import { FILE_SCRIPT, htmlFile } from '../../formats/html-file.ts';
import { decodeLink, type LinkState } from '../../formats/link.ts';
import { sourceOfFiles } from '../../formats/load-source.ts';
import { readSavedFile } from '../../formats/saved-file.ts';
import { PAGE_DIRECTORY } from '../shared/built-files.ts';
import { reportResult } from '../shared/exit.ts';
import { runToWatch } from '../shared/page-run.ts';
import { addReadFlag, choicesOf, FILE_HELP, problemOfInputs, readInputs } from '../shared/problem-file.ts';
import { withProgressBar } from '../shared/progress-bar.ts';
import { addRunFlags, runOptionsOf, wholeNumber } from '../shared/run-flags.ts';

const EXAMPLES = `
Examples:
  eigenchase html matrix.csv > chase.html
  eigenchase html matrix.csv --method qr-vee --compare qh --step 40 --title "Lecture 3" > chase.html`;

interface HtmlFlags {
  step?: number;
  compare?: LinkState['reference'];
  title?: string;
}

function print(link: LinkState, usualTitle: string, flags: HtmlFlags): void {
  const script = join(PAGE_DIRECTORY, FILE_SCRIPT);
  if (!existsSync(script)) throw new Error('The page is not built. Run npm run build.');
  const { step = link.step, compare: reference = link.reference, title = usualTitle } = flags;
  process.stdout.write(htmlFile({ ...link, step, reference }, title, readFileSync(script, 'utf8')));
}

export function addHtml(program: Command): void {
  const command = program
    .command('html')
    .description('print one HTML file that plays the run, with no server and no network')
    .argument('<FILE...>', FILE_HELP)
    .option('--step <N>', 'the frame to open at, from 0 (default: the start of the first sweep)', wholeNumber(0))
    .addOption(new Option('--compare <ID>', 'the method to compare with').choices([...METHOD_IDS, 'none']))
    .option('--title <TEXT>', 'the heading of the page (default: the name of FILE)')
    .addHelpText('after', EXAMPLES);
  addRunFlags(addReadFlag(command)).action(async (files: string[], flags: HtmlFlags) => {
    const inputs = await readInputs(files);
    const options = runOptionsOf(command);
    const names = inputs.map(({ name }) => name).join(' and ');
    const saved = inputs.length === 1 ? readSavedFile(inputs[0].content) : undefined;
    if (saved !== undefined) {
      const link = decodeLink(saved);
      if (!('spec' in link)) throw new InputError(`The saved file holds the page "${link.page}", not a run on Chase.`);
      if (Object.keys(options).length > 0)
        throw new InputError('A saved file has its own options, and takes no others.');
      return print(link, names, flags);
    }
    const problem = problemOfInputs(inputs, command);
    const choices = choicesOf(command);
    const { spec, driver } = runToWatch({ ...sourceOfFiles(inputs), ...(choices && { choices }) }, problem, options);
    const { step = 0, compare = 'none' } = flags;
    const objection = compare !== 'none' && CATALOGUE[compare].whyUnsuitable(problem, options);
    if (objection) throw new InputError(`There can be no comparison: ${CATALOGUE[compare].title} ${objection}.`);
    const run = driver && withProgressBar((onProgress) => recordRun(driver, onProgress));
    if (run && step >= run.length) throw new InputError(`There is no step ${step}. The last is ${run.length - 1}.`);
    print({ spec }, files.includes('-') ? describeProblem(problem) : names, flags);
    if (run) reportResult(run.result, problem);
  });
}
