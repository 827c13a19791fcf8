import type { ElementNode, Inspection } from '@boresight/display';
import { type DrawList, itemsOf } from '@boresight/graphics';
import { GROUP } from './controls/group.ts';
import { ancestryOf, type Control } from './layout/control.ts';
import type { Layout } from './layout/layout.ts';
import { intersection, isEmpty } from './rect.ts';

export const elementOf = ({ path, kind, children }: Control): ElementNode => ({
  path,
  type: kind.name,
  children: children.map(elementOf),
});

const listed = (numbers: readonly number[], decimals: number): string =>
  numbers.map((number) => Number(number.toFixed(decimals)) + 0).join(', ');

/** The list is what the layout was painted into. */
export function inspectControl(control: Control, layout: Layout, list: DrawList): Inspection {
  const { properties, rect, idc, states, opacity } = control;
  const { width, height } = layout.root.rect;
  const values: [label: string, value: string][] = [
    ['type', control.kind.name],
    ['state key', layout.selectorOf(control)],
    ['idc', idc >= 0 ? String(idc) : ''],
    [
      'x, y, w, h',
      listed(
        ['x', 'y', 'w', 'h'].map((name) => properties.number(name)),
        6,
      ),
    ],
    ['pixels', listed([rect.x, rect.y, rect.width, rect.height], 2)],
    ['opacity', opacity < 1 ? listed([opacity], 3) : ''],
    ['state', [...states].join(', ')],
    ...['text', 'tooltip', 'action', 'onButtonClick'].map((name): [string, string] => [
      name,
      properties.text(name),
    ]),
  ];
  const hiddenBy = control.hiddenBy ?? whyUnseen(control, list);
  return {
    values: values.filter(([, value]) => value !== ''),
    chain: ancestryOf(control)
      .reverse()
      .slice(1)
      .map(({ name, rect: { x, y } }) => ({ label: name, x: x / width, y: y / height })),
    ...(hiddenBy && { hiddenBy }),
  };
}

function whyUnseen({ path, rect, clip, kind, parent }: Control, list: DrawList): Inspection['hiddenBy'] {
  const isDrawn = itemsOf(list).some(({ element }) => element === path);
  if (!parent) return undefined;
  if (isEmpty(rect) && !isDrawn) return { element: path, reason: 'it has no width or no height' };
  if (!isEmpty(rect) && isEmpty(intersection(rect, clip))) {
    return {
      element: path,
      reason: parent.parent ? `it lies outside ${parent.name}` : 'it lies off the screen',
    };
  }
  return isDrawn || kind === GROUP
    ? undefined
    : { element: path, reason: 'it has no text or colour to show' };
}
