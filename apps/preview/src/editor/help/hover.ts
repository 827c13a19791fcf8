import type { Extension } from '@codemirror/state';
import { hoverTooltip } from '@codemirror/view';
import { helpCards } from './card.ts';
import { askAt, rangeOf } from './context.ts';

export const hoverHelp: Extension = hoverTooltip(async ({ state }, offset) => {
  const hover = await askAt(state, offset, (api, at) => api.hover(at));
  if (!hover) return null;
  const { from, to } = rangeOf(state.doc, hover.place);
  return { pos: from, end: to, above: true, create: () => ({ dom: helpCards(hover.cards) }) };
});
