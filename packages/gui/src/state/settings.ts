import type { StateValue } from '@boresight/display';

export type SettingType = 'number' | 'switch' | 'text' | 'color' | 'states';

interface Setting {
  readonly type: SettingType;
  readonly summary: string;
}

/** What a state may set on a control. Each kind of control names those that it heeds. */
export const SETTINGS = {
  show: { type: 'switch', summary: 'Whether it is shown.' },
  fade: { type: 'number', summary: 'From 0, opaque, to 1, invisible.' },
  x: { type: 'number', summary: 'Its left edge.' },
  y: { type: 'number', summary: 'Its top edge.' },
  w: { type: 'number', summary: 'Its width.' },
  h: { type: 'number', summary: 'Its height.' },
  state: { type: 'states', summary: 'What the mouse and the keyboard are doing to it.' },
  tooltip: { type: 'text', summary: 'What shows while the mouse is over it.' },
  copies: { type: 'number', summary: 'How many copies of it to create.' },
  in: { type: 'text', summary: 'The group to create the copies in.' },
  stepX: { type: 'number', summary: 'From one copy to the next, to the right.' },
  stepY: { type: 'number', summary: 'From one copy to the next, downwards.' },
  text: { type: 'text', summary: 'Its text, or the path of its picture.' },
  font: { type: 'text', summary: 'The font of its text.' },
  sizeEx: { type: 'number', summary: 'The height of a line of its text.' },
  size: { type: 'number', summary: 'The height of a line of its structured text.' },
  angle: { type: 'number', summary: 'How far its picture is turned clockwise, in degrees.' },
  color: { type: 'color', summary: 'The colour of its text, picture or bar.' },
  colorText: { type: 'color', summary: 'The same as color.' },
  colorBackground: { type: 'color', summary: 'The colour behind it.' },
  value: { type: 'number', summary: 'The position of its bar or slider.' },
  checked: { type: 'switch', summary: 'Whether it is ticked.' },
  rows: { type: 'text', summary: 'Its rows, with | between them.' },
  selected: { type: 'number', summary: 'The selected row, from 0. With -1, none.' },
  scroll: { type: 'number', summary: 'How far its content is scrolled down.' },
  filename: { type: 'text', summary: 'The HTML file that it shows.' },
  section: { type: 'text', summary: 'The section of the HTML file that it shows.' },
  link: { type: 'text', summary: 'The target of the link that the mouse is over.' },
  shownAt: { type: 'number', summary: 'The second at which the overlay starts to fade in.' },
} as const satisfies Record<string, Setting>;

export type SettingName = keyof typeof SETTINGS;

export const CONTROL_STATES = ['normal', 'hover', 'focused', 'pressed', 'disabled'] as const;
export type ControlState = (typeof CONTROL_STATES)[number];

/** The words of a `state` key, such as `hover+focused`. */
export const wordsOf = (value: StateValue): string[] =>
  String(value)
    .toLowerCase()
    .split(/[\s,+]+/)
    .filter(Boolean);
