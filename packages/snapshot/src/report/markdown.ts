import { counted } from '@boresight/base';
import { type Cause, causesOf } from './causes.ts';
import { oneLine } from './markup.ts';
import {
  abridged,
  causeLines,
  countsPhrase,
  coveragePhrase,
  limitsPhrase,
  outcomePhrase,
} from './phrases.ts';
import { fails, type Report } from './report.ts';

// Together these keep a summary within the 65,536 characters of a comment on GitHub.
const MOST_CAUSES = 12;
const MOST_LINES = 5;
const LONGEST_LINE = 300;

export function markdownReport(report: Report): string {
  const causes = causesOf(report);
  const more = causes.length - MOST_CAUSES;
  const blocks = [
    `### Boresight ${report.command} ${report.cases.some(fails) ? 'failed' : 'passed'}`,
    `${countsPhrase(report)}.`,
    ...causes.slice(0, MOST_CAUSES).flatMap(causeBlocks),
    more > 0 && `The HTML report has ${counted(more, 'more cause')}.`,
    `${coveragePhrase(report.coverage)} ${limitsPhrase(report)}`,
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

function causeBlocks({ title, results, accept }: Cause): string[] {
  const names = results.map(({ name }) => name);
  const items = [
    ...abridged(causeLines(results), MOST_LINES).map(code),
    `In ${abridged(names, MOST_LINES).map(code).join(', ')}`,
    // Half a command would be worse than none.
    ...(accept && accept.length <= LONGEST_LINE ? [`To accept it: ${code(accept)}`] : []),
  ];
  return [
    `**${outcomePhrase(results[0]!)}** ${code(`${title}: ${counted(results.length, 'case')}`)}`,
    items.map((item) => `- ${item}`).join('\n'),
  ];
}

/** Only in a code span is text safe from GitHub's mentions, links and emoji as well as from Markdown. */
function code(text: string): string {
  const shown = oneLine(text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE)}...` : text);
  const longestRun = Math.max(0, ...(shown.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longestRun + 1);
  return `${fence} ${shown} ${fence}`;
}
