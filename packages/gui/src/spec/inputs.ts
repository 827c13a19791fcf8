// The controls in which the player types, chooses or slides.
import { BACKGROUND, control, DISABLED, LETTERING } from './common.ts';
import type { ControlSpec } from './entry.ts';
import {
  code,
  color,
  down,
  each,
  flag,
  notDrawn,
  number,
  numbers,
  rows,
  seconds,
  sound,
  text,
  texture,
} from './entry.ts';
import { SCROLLBAR } from './parts.ts';

const SELECTION = {
  colorSelect: color('The text of the chosen row.'),
  colorSelectBackground: color('Its background.'),
};

export const LIST = [
  ...LETTERING,
  ...BACKGROUND,
  ...DISABLED,
  ...notDrawn({
    ...each(
      'colorPicture colorPictureSelected colorPictureDisabled colorPictureRight colorPictureRightSelected colorPictureRightDisabled',
      color('The tint of a row’s picture at that side, in that state.'),
    ),
    ...each('colorTextRight colorSelectRight colorSelect2Right', color('A row’s text at the right.')),
    colorScrollbar: color('The tint of its scroll bar.'),
    maxHistoryDelay: seconds('How long typed letters count as one search.'),
    soundSelect: sound('Plays as a row is chosen.'),
    ...each('onLBSelChanged onLBListSelChanged', code('Runs when another row is chosen.')),
    onLBDblClick: code('Runs on a double click.'),
  }),
];

export const ROWS = [
  ...rows({ rowHeight: down('The least height of a row.'), ...SELECTION }),
  ...notDrawn({
    ...each('colorSelect2 colorSelectBackground2', color('What the chosen row pulses to.')),
    period: seconds('One pulse of the chosen row.'),
    itemSpacing: down('The gap between rows.'),
    canDrag: flag('Lets rows be dragged.'),
    ...each('onLBDrag onLBDragging onLBDrop', code('Runs as a row is taken, moved or dropped.')),
  }),
];

export const INPUT_CONTROLS: readonly ControlSpec[] = [
  control('edit box', { 2: 'CT_EDIT' }, 'A field to type in.', [
    ...rows({ text: text('What it holds at first.') }),
    ...LETTERING,
    ...BACKGROUND,
    ...DISABLED,
    ...rows({ lineSpacing: number('Multiplies the distance between lines that wrap.') }),
    ...notDrawn({
      colorSelection: color('Behind selected text.'),
      canModify: flag('0 makes it read-only.'),
      maxChars: number('The most characters that it takes.'),
      forceDrawCaret: flag('Shows the caret without the focus.'),
      autocomplete: text('Which words it offers, such as `scripting`.'),
      onEditChanged: code('Runs when its text changes.'),
    }),
  ]),
  control(
    'combo box',
    { 4: 'CT_COMBO' },
    'One row, which opens to a list.',
    [
      ...LIST,
      ...notDrawn({
        ...SELECTION,
        wholeHeight: down('The height of the open list.'),
        ...each('arrowEmpty arrowFull', texture('Its arrow: as usual, or pressed.')),
        colorActive: color('Its arrow under the mouse.'),
        ...each('soundExpand soundCollapse', sound('Plays as it opens or closes.')),
      }),
    ],
    { ComboScrollBar: SCROLLBAR },
  ),
  control('list box', { 5: 'CT_LISTBOX' }, 'Rows to choose from.', [...LIST, ...ROWS], {
    ListScrollBar: SCROLLBAR,
  }),
  control('slider', { 3: 'CT_SLIDER', 43: 'CT_XSLIDER' }, 'A number to slide between two ends.', [
    ...rows({
      color: color('Its bar and arrows.'),
      sliderRange: numbers('Its least and its greatest value.'),
      sliderPosition: number('Its value at first.'),
    }),
    ...DISABLED,
    ...notDrawn({
      ...each('colorActive colorDisable', color('Its bar and arrows in that state.')),
      ...each('sliderStep lineSize pageSize', number('How far a drag, an arrow or a page moves it.')),
      ...each('arrowEmpty arrowFull border thumb', texture('One of its pieces.')),
      onSliderPosChanged: code('Runs when its value changes.'),
    }),
  ]),
];
