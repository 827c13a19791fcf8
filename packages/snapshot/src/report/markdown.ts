import { oneLine } from './markup.ts';
import {
  abridged,
  countsPhrase,
  coveragePhrase,
  limitsPhrase,
  outcomePhrase,
  resultLines,
} from './phrases.ts';
import { fails, groupFindings, type Report, type Result } from './report.ts';

// Together these keep a summary within the 65,536 characters of a comment on GitHub.
const MOST_GROUPS = 15;
const MOST_LINES = 5;
const LONGEST_LINE = 300;

export function markdownReport(report: Report): string {
  const groups = groupFindings(report.cases, () => undefined);
  const more = groups.slice(MOST_GROUPS).flat().length;
  const blocks = [
    `### Boresight ${report.command} ${report.cases.some(fails) ? 'failed' : 'passed'}`,
    `${countsPhrase(report)}.`,
    ...groups.slice(0, MOST_GROUPS).flatMap(groupBlocks),
    more > 0 && `The HTML report has ${more} more.`,
    `${coveragePhrase(report.coverage)} ${limitsPhrase(report)}`,
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

function groupBlocks(group: readonly Result[]): string[] {
  const names = group.map(({ name }) => name);
  const lines = abridged(resultLines(group[0]!), MOST_LINES);
  return [
    `**${outcomePhrase(group[0]!)}** ${abridged(names, MOST_LINES).map(code).join(', ')}`,
    lines.map((line) => `- ${code(line)}`).join('\n'),
  ];
}

/** Only in a code span is text safe from GitHub's mentions, links and emoji as well as from Markdown. */
function code(text: string): string {
  const shown = oneLine(text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE)}...` : text);
  const longestRun = Math.max(0, ...(shown.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longestRun + 1);
  return `${fence} ${shown} ${fence}`;
}
