import type { ControlProperty, ControlSpec } from './entry.ts';
import {
  across,
  code,
  color,
  down,
  each,
  flag,
  font,
  notDrawn,
  number,
  rows,
  seconds,
  text,
} from './entry.ts';

export const INPUT_EVENTS = notDrawn({
  onLoad: code('Runs once it has been made.'),
  onUnload: code('Runs as the display closes.'),
  ...each('onKeyDown onKeyUp', code('Runs as a key goes down or up.')),
  ...each('onChar onIMEChar onIMEComposition', code('Runs as text is typed.')),
  ...each('onMouseButtonDown onMouseButtonUp', code('Runs as a mouse button goes down or up.')),
  ...each('onMouseMoving onMouseHolding', code('Runs in each frame while the mouse moves, or rests.')),
  onMouseZChanged: code('Runs as the wheel turns.'),
});

/** What every type of control takes. */
export const COMMON: readonly ControlProperty[] = [
  ...rows({
    type: number('Which kind of control it is.'),
    idc: number('The number by which scripts find it; -1 is none, and 1 and 2 make a button OK and Cancel.'),
    style: number('The sum of an alignment, a shape such as 48 for a picture, and flags.'),
    x: across('Its left edge, from that of its group or of the 4:3 box.'),
    y: down('Its top edge, from that of its group or of the 4:3 box.'),
    w: across('Its width.'),
    h: down('Its height.'),
    show: flag('0 makes it start hidden.'),
    fade: number('From 0 for opaque to 1 for invisible.'),
    blinkingPeriod: seconds('Makes it fade out and in again in this time.'),
    shadow: number('What its text has behind it: nothing (0), a drop shadow (1) or an outline (2).'),
    tooltip: text('Shows while the mouse is over it.'),
    tooltipColorText: color('The text of its tooltip.'),
    tooltipColorBox: color('The frame of its tooltip.'),
    tooltipColorShade: color('The background of its tooltip.'),
  }),
  ...notDrawn({
    tooltipMaxWidth: across('The width at which its tooltip wraps.'),
    moving: flag('Lets the player drag the dialog by it, if `movingEnable` allows.'),
    deletable: flag('Lets `ctrlDelete` remove it.'),
    enable: flag('0 makes it start disabled.'),
    access: number('Whether later addons may change the class.'),
    ...each('onMouseButtonClick onMouseButtonDblClick', code('Runs on a click, or a double click.')),
    ...each('onMouseEnter onMouseExit', code('Runs as the mouse comes or goes.')),
    ...each('onSetFocus onKillFocus', code('Runs as it gains or loses the focus.')),
    ...each('onCanDestroy onDestroy', code('Runs before it is removed, or as it is.')),
    onCommitted: code('Runs when an animation by `ctrlCommit` ends.'),
  }),
  ...INPUT_EVENTS,
];

export const LETTERING = rows({
  font: font('A class of `CfgFontFamilies`.'),
  sizeEx: down('The height of a line of text.'),
  colorText: color('Its text, or the tint of its picture.'),
});

export const TURNING = rows({
  angle: { ...number('Turns a picture clockwise.'), unit: '°' },
  ...each('centerU centerV', number('What a picture turns about, from 0 to 1 across and down.')),
});

export const BACKGROUND = rows({ colorBackground: color('Fills its rectangle.') });
export const DISABLED = rows({ colorDisabled: color('Its text or mark while it is disabled.') });

export const control = (
  name: string,
  types: ControlSpec['types'],
  summary: string,
  own: readonly ControlProperty[],
  parts?: ControlSpec['parts'],
): ControlSpec => ({ name, role: 'control', types, summary, properties: [...own, ...COMMON], parts });
