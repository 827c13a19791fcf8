import { counted, groupsOf } from '@boresight/base';
import type { SourceLine } from '../cases/case.ts';
import { topPageOf } from '../cases/case-names.ts';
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

/** Each change of these results once, as the first that has it tells it. */
export const distinctChanges = (results: readonly Result[]): Change[] =>
  groupsOf(
    results.flatMap(({ changes = [] }) => changes),
    ({ element, kind, source }) => JSON.stringify([element, kind, source]),
  ).map(([first]) => first!);

/** What happened to the cases of one cause, a line each. */
export const causeLines = (results: readonly Result[]): string[] =>
  resultLines({ ...results[0]!, changes: distinctChanges(results) });

const MOST_WAYS_IN_A_TITLE = 2;

/** Such as `hud.hpp:8, text SPEED to IAS`. */
export function causeTitle(results: readonly Result[]): string {
  const first = results[0]!;
  const ways = groupsOf(distinctChanges(results), changePhrase);
  if (ways.length > 0) {
    const more = ways.slice(MOST_WAYS_IN_A_TITLE).flat().length;
    const told = ways.slice(0, MOST_WAYS_IN_A_TITLE).map(wayPhrase);
    return [...told, ...(more > 0 ? [`and ${counted(more, 'more change')}`] : [])].join('; ');
  }
  const [note] = resultLines(first);
  if (note) return note.replace(/\.$/, '');
  const pages = new Set(results.map(topPageOf));
  const others = pages.size > 1 ? ` and ${counted(pages.size - 1, 'other page')}` : '';
  return `${topPageOf(first)}${others}, ${first.outcome}`;
}

/** Of changes that are all alike. */
function wayPhrase(alike: readonly Change[]): string {
  const first = alike[0]!;
  const { kind, detail, element, source } = first;
  const place = source ? `${placeOf(source)}, ` : '';
  const count = new Set(alike.map((change) => change.element)).size;
  if (kind === 'other text')
    return `${place}text ${detail.replace(/^"(\w[^"]*)" to "(\w[^"]*)"$/, '$1 to $2')}`;
  const subject = count > 1 ? `${count} elements` : element.slice(element.lastIndexOf('/') + 1);
  return `${place}${subject} ${changePhrase(first)}`;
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
