import { counted, type Diagnostic, decodeText } from '@boresight/base';
import {
  type Cause,
  causesOf,
  fails,
  HTML_FILE,
  type Outcome,
  phrases,
  type Report,
  type Result,
} from '@boresight/snapshot';
import { nodeFileSystem } from '@boresight/workspace/node';
import { EXIT_FINDINGS } from '../exit-code.ts';
import { printFaults } from './diagnostics.ts';
import { printable, printResult, resultColors, shownPath } from './output.ts';

const MOST_CASES_OF_A_CAUSE = 3;
const MOST_LINES_OF_A_CAUSE = 8;
const MOST_UNDRAWN = 5;
const OUTCOME_COLORS = {
  errored: 'red',
  changed: 'yellow',
  new: 'blue',
  stale: 'magenta',
  passed: 'green',
} as const satisfies Record<Outcome, string>;

/** Prints a report, and sets the exit code by it. */
export function printComparison(report: Report, reportFolder: string | undefined): void {
  const { bold, green, red } = resultColors;
  const failed = report.cases.filter(fails);
  const undrawn = phrases.abridged(phrases.undrawnLines(report.coverage), MOST_UNDRAWN);
  const lines = [
    ...causesOf(report).flatMap(causeLines),
    `${phrases.coveragePhrase(report.coverage)}${undrawn.length > 0 ? ' None draws:' : ''}`,
    ...undrawn.map(indented),
    phrases.limitsPhrase(report),
    bold((failed.length > 0 ? red : green)(`${phrases.countsPhrase(report)}.`)),
    ...(report.command === 'test' ? remedies(failed) : []),
  ];
  if (reportFolder) lines.push(`Report: ${printable(shownPath(`${reportFolder}/${HTML_FILE}`))}`);
  else if (failed.some((result) => result.pictures)) lines.push('Add --report DIR to see the pictures.');
  printResult(lines.join('\n'));
  if (failed.length > 0) process.exitCode = EXIT_FINDINGS;
}

const indented = (line: string): string => `  ${printable(line)}`;

function causeLines({ title, results, accept }: Cause): string[] {
  const { bold, dim } = resultColors;
  const first = results[0]!;
  const label = resultColors[OUTCOME_COLORS[first.outcome]](phrases.outcomePhrase(first));
  const cases = results.map(
    (result) => `${label} ${printable(result.name)} ${dim(phrases.pixelsPhrase(result))}`,
  );
  return [
    bold(printable(`${title}: ${counted(results.length, 'case')}`)),
    ...phrases.abridged(cases, MOST_CASES_OF_A_CAUSE).map((line) => `  ${line.trimEnd()}`),
    ...phrases.abridged(phrases.causeLines(results), MOST_LINES_OF_A_CAUSE).map(indented),
    ...(accept ? [`  ${dim('To accept it:')} ${printable(accept)}`] : []),
    '',
  ];
}

function remedies(failed: readonly Result[]): string[] {
  const lines = [];
  if (failed.some((result) => result.pictures?.after))
    lines.push('If the pictures are right, --update accepts them all.');
  if (failed.some((result) => result.outcome === 'stale')) lines.push('--prune removes the stale baselines.');
  return lines;
}

/** A run that loaded nothing has its faults from the last one, and so their text comes from the disk. */
export function printDiskFaults(diagnostics: readonly Diagnostic[]): void {
  printFaults(diagnostics, (file) => {
    const bytes = nodeFileSystem.read(file);
    return bytes && decodeText(bytes).text;
  });
}
