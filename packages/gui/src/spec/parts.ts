import type { ControlProperty, ControlSpec } from './entry.ts';
import { across, color, down, each, flag, font, notDrawn, number, rows, text, texture } from './entry.ts';

const part = (name: string, summary: string, properties: readonly ControlProperty[]): ControlSpec => ({
  name,
  role: 'part',
  summary,
  properties,
});

const align = { ...text('Where lines stand.'), choices: ['left', 'center', 'right'] };

export const ATTRIBUTES = part('text attributes', 'How structured text looks where no tag says otherwise.', [
  ...rows({
    font: font('A class of `CfgFontFamilies`.'),
    size: number('Multiplies the control’s `size`.'),
    color: text('The text, as `#RRGGBB` or `#AARRGGBB`.'),
    colorLink: text('Links, written the same way.'),
    align,
    valign: { ...text('Where smaller text stands in its line.'), choices: ['top', 'middle', 'bottom'] },
    shadow: number('Nothing (0), a drop shadow (1) or an outline (2).'),
    shadowColor: text('The shadow, written as `color` is.'),
    shadowOffset: number('How far the shadow falls, in line heights.'),
    underline: flag('Underlines the text.'),
  }),
]);

export const SCROLLBAR = part('scroll bar', 'The bar that shows when content does not fit.', [
  ...rows({
    width: across('Of a group’s upright bar; 0 hides it.'),
    height: down('Of a group’s level bar; 0 hides it.'),
  }),
  ...notDrawn({
    ...each('color colorActive colorDisabled', color('Its tint: as usual, under the mouse, or disabled.')),
    ...each('thumb arrowEmpty arrowFull border', texture('One of its pieces.')),
    shadow: number('Nothing (0), a drop shadow (1) or an outline (2).'),
    scrollSpeed: number('How far one step of the wheel moves it.'),
    autoScrollEnabled: flag('Makes it scroll by itself.'),
    ...each('autoScrollSpeed autoScrollDelay autoScrollRewind', number('How it scrolls by itself.')),
  }),
]);

export const MARGINS = part(
  'margins',
  'What is taken off each side of a shortcut button, for its text or for the mouse.',
  rows({
    ...each('left right', across('The margin at that side.')),
    ...each('top bottom', down('The margin at that side.')),
  }),
);

export const ICON_PLACE = part(
  'icon place',
  'Where a shortcut button shows `textureNoShortcut`.',
  rows({
    left: across('From the button’s left edge.'),
    top: down('From the button’s top edge.'),
    w: across('Its width.'),
    h: down('Its height.'),
  }),
);

export const PARAGRAPH = part(
  'paragraph',
  'How an HTML control shows one tag.',
  rows({
    font: font('A class of `CfgFontFamilies`.'),
    fontBold: font('The font inside `<b>`.'),
    sizeEx: down('The height of a line.'),
    align,
  }),
);

export const PART_SPECS: readonly ControlSpec[] = [ATTRIBUTES, SCROLLBAR, MARGINS, ICON_PLACE, PARAGRAPH];
