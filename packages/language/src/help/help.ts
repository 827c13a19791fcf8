import type { Place } from '@boresight/base';
import type { Macro } from '@boresight/config';
import type { Evidence, PropertySpec, SourceSpec } from '@boresight/parser';
import { isOfMfd, type Kind, type PropertyRow } from '../cursor/kinds.ts';

/** A card about one thing. Only `summary` has markup, which is backticks; the rest may be the user's text. */
export interface Help {
  /** Config text. */
  readonly title: string;
  readonly summary?: string | undefined;
  readonly facts: readonly string[];
}

export interface Hover {
  readonly place: Place;
  readonly cards: readonly Help[];
}

const EVIDENCE: Readonly<Record<Evidence, string>> = {
  seen: 'seen in the game',
  wiki: 'documented',
  mods: 'inferred from mods',
  guess: 'a guess',
};

const MOST_CHARACTERS = 600;

export const shortened = (text: string, most = MOST_CHARACTERS): string =>
  text.length > most ? `${text.slice(0, most)}…` : text;

export const oneLine = (text: string): string =>
  text
    .replace(/\\\r?\n/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();

export const card = (title: string, summary: string | undefined, ...facts: unknown[]): Help => ({
  title,
  summary,
  facts: facts.filter((fact): fact is string => typeof fact === 'string' && fact !== ''),
});

export const helpOnKind = (kind: Kind): Help =>
  card(kind.name, kind.summary, kind.role, isOfMfd(kind) && EVIDENCE[kind.evidence]);

export const helpOnSource = ({ name, summary, type, unit, evidence }: SourceSpec): Help =>
  card(name, summary, type, unit && `in ${unit}`, EVIDENCE[evidence]);

export function helpOnProperty(row: PropertyRow): Help {
  const { name, summary, type, unit, choices } = row;
  const own = isOfMfd(row) ? factsOf(row) : [row.isNotDrawn && 'changes nothing that Boresight draws'];
  return card(name, summary, type, unit && `in ${unit}`, choices?.join(', '), ...own);
}

const factsOf = ({
  range,
  default: fallback,
  isRequired,
  hasNoEffect,
  evidence,
}: PropertySpec): unknown[] => [
  range && `${range[0]} to ${range[1]}`,
  fallback !== undefined &&
    `default ${Array.isArray(fallback) ? `{${fallback.join(', ')}}` : JSON.stringify(fallback)}`,
  isRequired && 'required',
  hasNoEffect && 'changes nothing that is drawn',
  EVIDENCE[evidence],
];

export const bodyOf = ({ source, bodyStart, bodyEnd }: Macro): string =>
  oneLine(source.text.slice(bodyStart, bodyEnd));

export const signatureOf = ({ name, parameters }: Macro): string =>
  parameters ? `${name}(${parameters.join(', ')})` : name;

export const helpOnMacro = (macro: Macro): Help =>
  card(shortened(`#define ${signatureOf(macro)} ${bodyOf(macro)}`.trimEnd()), undefined);
