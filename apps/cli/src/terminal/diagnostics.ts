import {
  byUrgency,
  counted,
  type Diagnostic,
  type InputError,
  type Place,
  uniqueDiagnostics,
} from '@boresight/base';
import { type Colors, printable, printRemark, remarkColors, shownPath } from './output.ts';

export type SourceTexts = (file: string) => string | undefined;

const WIDEST_EXCERPT = 120;
const MOST_FAULTS_IN_PASSING = 10;
const SEVERITY_COLORS = { error: 'red', warning: 'yellow', note: 'cyan' } as const;

const formatPlace = ({ file, line, column }: Place): string =>
  printable(`${shownPath(file)}:${line}:${column}`);

/** As compilers give it: the place, the source line, the macro trail and a way to mend it. */
export function formatDiagnostic(diagnostic: Diagnostic, sourceText: SourceTexts, colors: Colors): string {
  const { code, severity, message, help, location } = diagnostic;
  const paint = colors[SEVERITY_COLORS[severity]];
  const place = location ? `${colors.bold(formatPlace(location))}: ` : '';
  const lines = [`${place}${paint(`${severity}:`)} ${printable(message)}${code && colors.dim(` [${code}]`)}`];
  if (location) {
    lines.push(...excerpt(location, sourceText(location.file), paint));
    for (const macro of location.macros) lines.push(`  in macro ${macro.name}, ${formatPlace(macro)}`);
    const innermost = location.macros.at(-1);
    if (innermost) lines.push(...excerpt(innermost, sourceText(innermost.file), paint));
  }
  if (help) lines.push(`  ${colors.green('help:')} ${printable(help)}`);
  return lines.join('\n');
}

function excerpt(place: Place, text: string | undefined, paint: (text: string) => string): string[] {
  if (text === undefined) return [];
  const from = place.offset - Math.min(place.column - 1, WIDEST_EXCERPT / 2);
  const before = printable(text.slice(from, place.offset)).trimStart();
  const rest = text.slice(place.offset, from + WIDEST_EXCERPT).split(/[\r\n]/, 1)[0]!;
  const number = String(place.line).padStart(6);
  const marks = '^'.repeat(Math.max(1, Math.min(place.length, rest.length)));
  return [
    `${number} | ${before}${printable(rest)}`,
    `${' '.repeat(number.length)} | ${' '.repeat(before.length)}${paint(marks)}`,
  ];
}

/** For commands whose job is something else: the first few faults, worst first, and no notes. */
export function printFaults(diagnostics: readonly Diagnostic[], sourceText: SourceTexts): void {
  const faults = uniqueDiagnostics(diagnostics)
    .filter(({ severity }) => severity !== 'note')
    .sort(byUrgency);
  for (const fault of faults.slice(0, MOST_FAULTS_IN_PASSING)) {
    printRemark(formatDiagnostic(fault, sourceText, remarkColors));
  }
  const more = faults.length - MOST_FAULTS_IN_PASSING;
  if (more > 0) printRemark(`... and ${counted(more, 'more fault')}; boresight check lists them all.`);
  const unsure = diagnostics.filter(({ restsOn }) => restsOn !== undefined);
  // They may be why a picture is empty.
  if (unsure.length > 0)
    printRemark(
      printable(
        `Left out ${counted(unsure.length, 'note')} that boresight check lists. The first rests on ${unsure[0]!.restsOn}.`,
      ),
    );
}

export function printInputError({ message, details }: InputError): void {
  printRemark(
    formatDiagnostic({ severity: 'error', message, ...details, code: '' }, () => undefined, remarkColors),
  );
}
