import type { Span } from '@boresight/base';
import { findSource, type SourceRef, type SourceSpec, sourcesReadBy } from '@boresight/parser';
import type { DrawingSubject, Part } from './drawing.ts';
import { spanOf } from './written.ts';

export interface IndexedRead {
  readonly index: number;
  readonly span: Span;
}

const EXPRESSIONS = ['condition', 'alpha', 'range'];

/** Each time that a bone or an element picks a user slot or a pylon by its number. */
export function* indexedReads(
  { bones, elements }: DrawingSubject,
  indexedBy: SourceSpec['indexedBy'],
  isOfInterest: (index: number) => boolean,
): Generator<IndexedRead> {
  for (const part of [...bones, ...elements]) {
    for (const source of sourcesReadBy(part.node)) {
      const { name, index } = source;
      if (index === undefined || !isOfInterest(index)) continue;
      if (findSource(name)?.indexedBy === indexedBy) yield { index, span: spanOfIndex(part, source) };
    }
  }
}

function spanOfIndex({ node, configClass }: Part, { name, index }: SourceRef): Span {
  const word = new RegExp(`\\b${name}0*${index}\\b`, 'i');
  const holder = ['source', ...EXPRESSIONS].find((property) => word.test(configClass.text(property) ?? ''));
  return spanOf(configClass, holder ?? (node.type === 'group' ? 'color' : 'sourceIndex'));
}
