import type { Projection, Reading, SourceRef } from '../scene.ts';
import type { PropertySpec, SourceType } from '../spec/entry.ts';
import { PROJECTION, READING } from '../spec/properties.ts';
import { findSource, parseSourceName } from '../spec/sources.ts';
import { error, quote } from './faults.ts';
import type { Fields, Of } from './fields.ts';
import { didYouMeanSource } from './names.ts';

type SourceProperty = Of<'source'> & Required<Pick<PropertySpec, 'sourceTypes'>>;

const NOUNS: Readonly<Record<SourceType, string>> = {
  float: 'a number',
  condition: 'a number',
  vector: 'a direction',
  string: 'a text',
};

export function readReading(fields: Fields, property: SourceProperty, modulo = 0): Reading {
  return {
    source: withIndex(readSource(fields, property), fields),
    scale: fields.number(READING.sourceScale),
    offset: fields.number(READING.sourceOffset),
    modulo,
    refreshSeconds: fields.number(READING.refreshRate),
  };
}

export const readProjection = (fields: Fields): Projection => ({
  pos0: fields.pair(PROJECTION.pos0),
  pos10: fields.pair(PROJECTION.pos10),
});

export function readSource(fields: Fields, property: SourceProperty): SourceRef | undefined {
  const word = fields.text(property);
  if (word === undefined) return undefined;
  const { sourceTypes } = property;
  const source = parseSourceName(word);
  if (source && sourceTypes.some((type) => canBe(source, type))) return source;

  const needed = sourceTypes.map((type) => NOUNS[type]).join(' or ');
  const message = source
    ? `The source ${quote(word)} is not ${needed}, which is needed here.`
    : `There is no source called ${quote(word)}.`;
  const help = didYouMeanSource(word, sourceTypes) ?? `Name one source that is ${needed}.`;
  fields.report(error('unknown-source', fields.value(property)!, message, help));
  return undefined;
}

const canBe = ({ name, component }: SourceRef, type: SourceType): boolean =>
  component ? type === 'float' : findSource(name, type) !== undefined;

/** Macros set `sourceIndex` on every text, so it counts only for a source that has several. */
function withIndex(source: SourceRef | undefined, fields: Fields): SourceRef | undefined {
  if (!source || source.index !== undefined || source.component) return source;
  const { name } = source;
  if (!(findSource(name, 'string') ?? findSource(name, 'float'))?.indexedBy) return source;
  const index = fields.number(READING.sourceIndex);
  return index < 0 ? source : { name, index };
}
