import { counted, type Diagnostic, type Severity } from '@boresight/base';
import { formatDiagnostic } from '../terminal/diagnostics.ts';
import { resultColors } from '../terminal/output.ts';
import type { CheckResult } from './report.ts';

const MOST_NOTES_OF_A_CODE = 3;
const SEVERITIES: readonly Severity[] = ['error', 'warning', 'note'];

export function textReport({ diagnostics, workspace, isVerbose }: CheckResult): string {
  const noteCounts = new Map<string, number>();
  const shown = diagnostics.filter(({ code, severity }) => {
    if (isVerbose || severity !== 'note') return true;
    noteCounts.set(code, (noteCounts.get(code) ?? 0) + 1);
    return noteCounts.get(code)! <= MOST_NOTES_OF_A_CODE;
  });
  const blocks = shown.map((one) =>
    formatDiagnostic(one, (file) => workspace.sourceText(file), resultColors),
  );
  const unlisted = [...noteCounts]
    .filter(([, count]) => count > MOST_NOTES_OF_A_CODE)
    .map(([code, count]) => `${count - MOST_NOTES_OF_A_CODE} ${code}`);
  if (unlisted.length > 0) blocks.push(`--verbose lists more notes: ${unlisted.join(', ')}.`);
  return blocks.join('\n\n');
}

export function summaryOf(diagnostics: readonly Diagnostic[], displayCount: number): string {
  const counts = SEVERITIES.flatMap((severity) => {
    const { length } = diagnostics.filter((one) => one.severity === severity);
    return length > 0 ? counted(length, severity) : [];
  });
  if (displayCount === 0)
    return `Found no display to check: ${counts.join(', ') || 'no faults in what was read'}.`;
  return `Checked ${counted(displayCount, 'display')}: ${counts.join(', ') || 'no faults'}.`;
}
