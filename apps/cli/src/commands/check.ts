import { byUrgency, InputError, suggest } from '@boresight/base';
import { checkProject, emptinessOf, explainRule, findRule, findSlots, RULES } from '@boresight/lint';
import { type Command, Option } from 'commander';
import { githubReport } from '../check/github.ts';
import { jsonReport } from '../check/json.ts';
import { sarifReport } from '../check/sarif.ts';
import { slotsAsJson, slotsAsText } from '../check/slots.ts';
import { summaryOf, textReport } from '../check/text.ts';
import { EXIT_FINDINGS } from '../exit-code.ts';
import {
  openProject,
  PATH_HELP,
  type ProjectOptions,
  withProjectOptions,
} from '../options/project-options.ts';
import { printNote, printRemark, printResult } from '../terminal/output.ts';
import { printProjectFaults } from '../terminal/project-faults.ts';

const REPORTS = { text: textReport, json: jsonReport, github: githubReport, sarif: sarifReport };

interface CheckOptions extends ProjectOptions {
  readonly format: keyof typeof REPORTS;
  readonly strict?: boolean;
  readonly verbose?: boolean;
  readonly fix?: boolean;
  readonly slots?: boolean;
  readonly explain?: string;
}

export function addCheckCommand(program: Command): void {
  const command = program
    .command('check')
    .description('find faults in the displays and their configs')
    .argument('[path]', PATH_HELP, '.')
    .addOption(
      new Option('--format <format>', 'how to print them').choices(Object.keys(REPORTS)).default('text'),
    )
    .option('--strict', 'fail on warnings too')
    .addOption(
      new Option('--fix', 'first mend the faults that have one likely reading').conflicts([
        'slots',
        'explain',
      ]),
    )
    .option('--verbose', 'list every note, or with --slots every element')
    .option('--slots', 'instead, map each user value and text to what reads it')
    .addOption(new Option('--explain <code>', 'instead, explain a code').conflicts('slots'))
    .action(async (path: string, options: CheckOptions) => {
      if (options.fix) (await import('../check/fix.ts')).fixFiles(path, options);
      if (options.explain !== undefined) explain(options.explain);
      else if (options.slots) mapSlots(path, options);
      else check(path, options);
    });
  withProjectOptions(command);
}

function check(path: string, options: CheckOptions): void {
  const project = openProject(path, options);
  const diagnostics = [...emptinessOf(project), ...checkProject(project)].sort(byUrgency);
  const { workspace } = project;
  const report = REPORTS[options.format]({ diagnostics, workspace, isVerbose: options.verbose === true });
  if (report !== '') printResult(report);
  printRemark(summaryOf(diagnostics, project.displays.length));
  const failing = options.strict ? ['error', 'warning'] : ['error'];
  if (diagnostics.some(({ severity }) => failing.includes(severity))) process.exitCode = EXIT_FINDINGS;
}

function mapSlots(path: string, options: CheckOptions): void {
  const { format, verbose } = options;
  if (format !== 'text' && format !== 'json') throw new InputError('--slots prints only text or json.');
  const project = openProject(path, options);
  const slots = findSlots(project.displays);
  if (format === 'json') printResult(slotsAsJson(slots));
  else if (slots.length > 0) printResult(slotsAsText(slots, verbose === true));
  else printNote('No display reads a user value or text.');
  printProjectFaults(project, project.displays);
}

function explain(code: string): void {
  const rule = findRule(code.toLowerCase());
  if (!rule) {
    const codes = RULES.map((known) => known.code);
    const meant = suggest(code, codes);
    throw new InputError(`There is no rule called "${code}".`, {
      help: meant ? `Did you mean ${meant}?` : `The codes are ${codes.toSorted().join(', ')}.`,
    });
  }
  printResult(explainRule(rule));
}
