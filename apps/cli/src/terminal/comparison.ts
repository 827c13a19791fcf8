import { type Diagnostic, decodeText } from '@boresight/base';
import {
  fails,
  groupFindings,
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

const MOST_CASES_OF_A_GROUP = 12;
const MOST_LINES_OF_A_GROUP = 12;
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
    ...groupFindings(report.cases, () => undefined).flatMap(groupLines),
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

function groupLines(group: readonly Result[]): string[] {
  const first = group[0]!;
  const label = resultColors[OUTCOME_COLORS[first.outcome]](phrases.outcomePhrase(first));
  const headings = group.map(
    (result) => `${label} ${printable(result.name)} ${resultColors.dim(phrases.pixelsPhrase(result))}`,
  );
  return [
    ...phrases.abridged(headings, MOST_CASES_OF_A_GROUP).map((line) => line.trimEnd()),
    ...phrases.abridged(phrases.resultLines(first), MOST_LINES_OF_A_GROUP).map(indented),
    '',
  ];
}

function remedies(failed: readonly Result[]): string[] {
  const lines = [];
  if (failed.some((result) => result.pictures?.after))
    lines.push('If the pictures are right, --update accepts them.');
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
