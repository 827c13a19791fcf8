import { counted } from '@boresight/base';
import type { SourceLine } from '../cases/case.ts';
import { type Change, type Coverage, OUTCOMES, type Report, type Result } from './report.ts';

export const placeOf = ({ file, line }: SourceLine): string => `${file}:${line}`;

export function changePhrase({ kind, detail }: Change): string {
  return detail ? `${kind}${kind === 'moved' ? '' : ':'} ${detail}` : kind;
}

/** What happened to a case, a line each, in plain text. */
export function resultLines({ notes = [], changes = [], source }: Result): string[] {
  return [
    ...notes.map((note) => (source ? `${placeOf(source)}: ${note}` : note)),
    ...changes.map(
      (change) =>
        `${change.source ? `${placeOf(change.source)}: ` : ''}${change.element} ${changePhrase(change)}`,
    ),
  ];
}

export const outcomePhrase = ({ outcome, settled }: Result): string =>
  settled ? `${outcome}, ${settled}` : outcome;

export const pixelsPhrase = ({ differingPixels }: Result): string =>
  differingPixels === undefined ? '' : counted(differingPixels, 'pixel');

export function countsPhrase({ cases, shard }: Report): string {
  const parts = OUTCOMES.flatMap((outcome) => {
    const found = cases.filter((result) => result.outcome === outcome);
    const settled = found.filter((result) => result.settled);
    const done = settled[0] ? ` (${settled.length} ${settled[0].settled})` : '';
    return found.length > 0 ? [`${found.length} ${outcome}${done}`] : [];
  });
  return `${parts.join(', ') || 'No cases'}${shard ? ` in shard ${shard.index}/${shard.count}` : ''}`;
}

export const limitsPhrase = ({ limits }: Report): string =>
  `Limits: threshold ${limits.threshold}, at most ${counted(limits.maxDiffPixels, 'differing pixel')}, anti-aliased ones counted.`;

export function coveragePhrase({ elements, undrawn }: Coverage): string {
  if (elements === 0) return '';
  const drawn = elements - undrawn.length;
  // Rounded down, so that 100% means all.
  const percent = Math.floor((1000 * drawn) / elements) / 10;
  return `Coverage: some case draws ${drawn} of ${counted(elements, 'element')} (${percent}%).`;
}

/** Twin displays share their elements' source, and such an element is listed once. */
export const undrawnLines = ({ undrawn }: Coverage): string[] => [
  ...new Set(undrawn.map(({ element, source }) => `${placeOf(source)}: ${element}`)),
];

/** The first few lines, and a last one that counts the rest. */
export function abridged(lines: readonly string[], most: number): string[] {
  return lines.length > most + 1
    ? [...lines.slice(0, most), `... and ${lines.length - most} more`]
    : [...lines];
}
