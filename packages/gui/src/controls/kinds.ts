import type { Control, ControlKind } from '../layout/control.ts';
import type { SettingName } from '../state/settings.ts';
import { ACTIVE_TEXT } from './active-text.ts';
import { BUTTON } from './button.ts';
import { CHECKBOX, EDIT } from './fields.ts';
import { GROUP } from './group.ts';
import { HTML } from './html.ts';
import { COMBO, LIST_BOX } from './lists.ts';
import { UNKNOWN } from './placeholder.ts';
import { PROGRESS } from './progress.ts';
import { SHORTCUT_BUTTON } from './shortcut-button.ts';
import { SLIDER, X_SLIDER } from './sliders.ts';
import { STATIC } from './static.ts';
import { STRUCTURED_TEXT } from './structured-text.ts';

export const TITLE: ControlKind = { name: 'overlay', settings: ['show', 'shownAt'] };
export const DIALOG: ControlKind = { name: 'dialog', settings: ['show'] };

const notDrawn = (name: string): ControlKind => ({ name, settings: [] });

/** By the value of `type`. */
const KINDS: Readonly<Record<number, ControlKind>> = {
  0: STATIC,
  1: BUTTON,
  2: EDIT,
  3: SLIDER,
  4: COMBO,
  5: LIST_BOX,
  6: notDrawn('toolbox'),
  7: notDrawn('checkboxes'),
  8: PROGRESS,
  9: HTML,
  11: ACTIVE_TEXT,
  12: notDrawn('tree'),
  13: STRUCTURED_TEXT,
  15: GROUP,
  16: SHORTCUT_BUTTON,
  19: notDrawn('controls table'),
  41: notDrawn('X button'),
  42: notDrawn('X list box'),
  43: X_SLIDER,
  46: notDrawn('menu'),
  47: notDrawn('menu strip'),
  77: CHECKBOX,
  80: notDrawn('3D object'),
  81: notDrawn('3D object'),
  82: notDrawn('3D object'),
  83: notDrawn('3D object'),
  100: notDrawn('map'),
  101: notDrawn('map'),
  102: notDrawn('multi-column list'),
  106: notDrawn('web browser'),
};

const COMMON_SETTINGS: readonly SettingName[] = [
  'show',
  'fade',
  'x',
  'y',
  'w',
  'h',
  'state',
  'tooltip',
  'copies',
  'in',
  'stepX',
  'stepY',
];

export const kindOf = (type: number): ControlKind =>
  Number.isNaN(type) ? UNKNOWN : (KINDS[type] ?? notDrawn(`type ${type}`));

/** What a state may set on this control, or on the display itself. */
export const settingsOf = ({ kind, parent }: Control): readonly SettingName[] =>
  parent ? [...kind.settings, ...COMMON_SETTINGS] : kind.settings;
