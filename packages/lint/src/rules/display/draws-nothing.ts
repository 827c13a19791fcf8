import type { ConfigClass } from '@boresight/config';
import type { Element, Scale } from '@boresight/parser';
import type { Rule } from '../../rule.ts';

/** What an element would need in order to draw. */
interface Need {
  readonly properties: readonly string[];
  readonly help: string;
}

const TAPE = ['top', 'bottom'];
const TICKS = ['lineXleft', 'lineYright'];
const MAJOR_TICKS = ['lineXleftMajor', 'lineYrightMajor', 'majorLineEach'];

export const drawsNothing: Rule = {
  code: 'draws-nothing',
  level: 'warning',
  summary: 'An element lacks the properties that it needs in order to draw anything.',
  explanation:
    'A scale needs two ends, and ticks or labels. A static text and a clock need their `text`, a radar ' +
    'its `points` or a symbol, and a line two points in a row. To blank an element on purpose, write ' +
    '`text = "";` or `points[] = {};`.',
  example: `
  class Bones {};
  class Draw {
    class Tape {
      type = scale;
      source = speed;
+     top = 0.2; center = 0.5; bottom = 0.8;
+     lineXleft = 0.1; lineYright = 0.12;
    };
  };`,

  *checkDrawing({ elements }, unloaded) {
    for (const { node, configClass } of elements) {
      const needs = needsOf(node, configClass);
      const properties = needs.flatMap((need) => need.properties);
      // A number that cannot be read has been reported, and its default stands in.
      if (needs.length === 0 || (node.type === 'scale' && hasUnreadable(configClass))) continue;
      const lacked = properties.filter((name) => !configClass.value(name));
      const reason =
        lacked.length > 0 ? `it has no ${listed(lacked, 'or')}` : `of its ${listed(properties, 'and')}`;
      yield {
        span: configClass,
        message: `This ${node.type} can never draw, because ${reason}.`,
        help: needs.map((need) => need.help).join(' '),
        restsOn: unloaded.valuesOf(configClass, ...properties),
      };
    }
  },
};

function needsOf(element: Element, configClass: ConfigClass): Need[] {
  switch (element.type) {
    case 'scale':
      return needsOfScale(element);
    case 'text': {
      const source = element.reading.source?.name;
      if ((source !== 'static' && source !== 'time') || configClass.value('text')) return [];
      return [{ properties: ['text'], help: `The source ${source} shows what text says.` }];
    }
    case 'radar':
    case 'radartoview':
      if (configClass.value('points') || Object.keys(element.symbols).length > 0) return [];
      return [
        { properties: ['points'], help: 'Give it the points to draw round each contact, or a symbol.' },
      ];
    case 'line':
      return hasOnlyLonePoints(configClass)
        ? [{ properties: ['points'], help: 'A stroke needs two points in a row.' }]
        : [];
    default:
      return [];
  }
}

function needsOfScale({ top, bottom, minorTick, majorTick, majorLineEach, numberEach }: Scale): Need[] {
  const hasMinor = minorTick[0] !== minorTick[1] && majorLineEach !== 1;
  const hasMajor = majorTick[0] !== majorTick[1] && majorLineEach !== 0;
  const needs: Need[] = [];
  if (top === bottom) needs.push({ properties: TAPE, help: 'top and bottom are the two ends of the tape.' });
  if (!hasMinor && !hasMajor && numberEach === 0) {
    const properties = [...(majorLineEach === 0 ? TICKS : MAJOR_TICKS), 'numberEach'];
    needs.push({ properties, help: 'Give its ticks two different ends, or give it labels with numberEach.' });
  }
  return needs;
}

const hasUnreadable = (scale: ConfigClass): boolean =>
  [...TAPE, ...TICKS, ...MAJOR_TICKS, 'numberEach'].some(
    (name) => scale.text(name) && scale.number(name) === undefined,
  );

/** As written, since a point that cannot be read has been reported. */
function hasOnlyLonePoints(line: ConfigClass): boolean {
  const points = line.value('points');
  if (points?.kind !== 'array' || points.items.some(({ kind }) => kind !== 'array')) return false;
  const isPoint = points.items.map((item) => item.kind === 'array' && item.items.length > 0);
  return isPoint.includes(true) && !isPoint.some((is, at) => is && isPoint[at + 1]);
}

const listed = (names: readonly string[], joiner: string): string =>
  names.length === 1 ? names[0]! : `${names.slice(0, -1).join(', ')} ${joiner} ${names.at(-1)}`;
