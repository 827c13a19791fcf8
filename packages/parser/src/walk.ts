import { type Expression, variablesOf } from '@boresight/config';
import type { Bone, Element, Point, SourceRef } from './scene.ts';
import { parseSourceName } from './spec/sources.ts';

/** The element and all that it holds, contact symbols included, in paint order. */
export function walkElements(element: Element): Element[] {
  const elements: Element[] = [];
  function visit(next: Element): void {
    elements.push(next);
    if (next.type === 'group') next.children.forEach(visit);
    else if ('symbols' in next) Object.values(next.symbols).forEach(visit);
  }
  visit(element);
  return elements;
}

/** The sources that it names, each once: not those of its bones or children, and not `static`. */
export function sourcesReadBy(reader: Bone | Element): SourceRef[] {
  switch (reader.type) {
    case 'linear':
    case 'rotational':
    case 'text':
    case 'scale': {
      const { source } = reader.reading;
      return source && source.name !== 'static' ? [source] : [];
    }
    case 'vector':
      return reader.source ? [reader.source] : [];
    case 'ils':
      return [{ name: 'ilsdirection' }];
    case 'group':
      return sourcesIn([reader.condition, ...(reader.color ?? []), reader.alpha]);
    case 'sensor':
      return sourcesIn([reader.rangeMetres]);
    default:
      return [];
  }
}

function sourcesIn(expressions: readonly (Expression | undefined)[]): SourceRef[] {
  const names = new Set(expressions.flatMap((expression) => (expression ? variablesOf(expression) : [])));
  return [...names].flatMap((name) => parseSourceName(name) ?? []);
}

/** The names in its own points, each once and in lower case, whether or not such bones exist. */
export function bonesUsedBy(element: Element): string[] {
  const names = new Set<string>();
  for (const point of pointsOf(element)) {
    for (const { bone, offsetBone } of point) {
      if (bone !== undefined) names.add(bone);
      if (offsetBone !== undefined) names.add(offsetBone);
    }
  }
  return [...names];
}

/** Its own, without those of what it holds. */
export function pointsOf(element: Element): readonly Point[] {
  switch (element.type) {
    case 'line':
    case 'radar':
    case 'radartoview':
      return element.points;
    case 'text':
      return [element.pos, element.right, element.down];
    case 'polygon':
      return element.faces.flat();
    case 'pylonicon':
      return [element.pos];
    case 'sensor':
      return [element.pos, element.down];
    case 'group':
    case 'scale':
      return [];
  }
}
