import { INPUT_EVENTS } from './common.ts';
import { type ControlSpec, code, each, flag, names, notDrawn, number, rows, seconds, text } from './entry.ts';

const SCREEN = [
  ...rows({
    idd: number('The number by which scripts find it; -1 is none.'),
    ...each(
      'controlsBackground objects controls',
      names('The classes to draw, in this order, unless a class of that name holds them.'),
    ),
  }),
  ...notDrawn({
    movingEnable: flag('Lets the player drag it by a control with `moving`.'),
    enableSimulation: flag('0 pauses a single-player game while it is open.'),
    enableDisplay: flag('Keeps the world drawn behind it.'),
    access: number('Whether later addons may change the class.'),
    onChildDestroyed: code('Runs when a display that it opened closes.'),
  }),
  ...INPUT_EVENTS,
];

export const DIALOG_SPEC: ControlSpec = {
  name: 'dialog',
  role: 'screen',
  summary: 'A class at the root with an `idd`, which `createDialog` opens.',
  properties: SCREEN,
};

export const OVERLAY_SPEC: ControlSpec = {
  name: 'overlay',
  role: 'screen',
  summary: 'A class in `RscTitles` or `RscInGameUI`, which the player cannot touch.',
  properties: [
    ...rows({
      duration: seconds('How long it stays between fading in and fading out.'),
      ...each('fadeIn fadeOut', seconds('How long that fade takes.')),
    }),
    ...notDrawn({ name: text('What the editor calls it.') }),
    ...SCREEN,
  ],
};
