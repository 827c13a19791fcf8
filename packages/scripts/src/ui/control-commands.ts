import { tidyFloat32 } from '@boresight/base';
import { measureControlText, type SettingName } from '@boresight/gui';
import {
  asArray,
  asBoolean,
  asNumber,
  asString,
  type Commands,
  mismatch,
  NULLS,
  type SqfValue,
  StructuredText,
} from '@boresight/sqf';
import type { Game } from '../game.ts';
import { floats } from '../world/space.ts';
import { BUTTON_ACTION, click } from './click.ts';
import { withIdc } from './display-commands.ts';
import type { Committed, LiveControl } from './live-control.ts';
import { onControl } from './on-control.ts';

const STRUCTURED_TEXT_TYPE = 13;
const PLACE = ['x', 'y', 'w', 'h'] as const;

const none = (value: SqfValue) => (): SqfValue => structuredClone(value);
const noControl = (): SqfValue => NULLS.controlNull;
const isStructured = ({ type }: LiveControl): boolean => type === STRUCTURED_TEXT_TYPE;

const number = (name: SettingName | 'shadow') => (control: LiveControl, value: SqfValue) =>
  control.set(name, asNumber(value));
const text = (name: SettingName) => (control: LiveControl, value: SqfValue) =>
  control.set(name, asString(value));
const flag = (name: SettingName) => (control: LiveControl, value: SqfValue) =>
  control.set(name, Number(asBoolean(value)));
const pending = (name: Committed) => (control: LiveControl, value: SqfValue) =>
  void control.pending.set(name, asNumber(value));

const color = (name: SettingName) => (control: LiveControl, value: SqfValue) => {
  const parts = asArray(value);
  if (parts.length !== 4) throw mismatch('a colour of four numbers', value);
  control.set(name, parts.map((part) => tidyFloat32(asNumber(part))).join());
};

function setPosition(control: LiveControl, value: SqfValue): void {
  for (const [at, part] of asArray(value).slice(0, PLACE.length).entries())
    control.pending.set(PLACE[at]!, asNumber(part));
}

function setAngle(control: LiveControl, value: SqfValue): void {
  const [degrees, , , isNow] = asArray(value);
  if (isNow === false) control.pending.set('angle', asNumber(degrees));
  else control.set('angle', asNumber(degrees));
}

function setStructuredText(control: LiveControl, value: SqfValue): void {
  if (!(value instanceof StructuredText)) throw mismatch('structured text', value);
  control.set('text', isStructured(control) ? value.markup : String(value));
}

/** Reading and changing a control. */
export function controlCommands(game: Game): Commands {
  const { ui } = game;
  const measure = (control: LiveControl): ReturnType<typeof measureControlText> =>
    measureControlText(
      { control: control.configClass, settings: control.state, state: ui.screenKeys },
      game.config,
      game.options.gui,
    );
  const giving = (result: SqfValue, act: (control: LiveControl) => void) => (control: LiveControl) => {
    act(control);
    return result;
  };

  return onControl(
    game,
    {
      ctrlText: [
        none(''),
        (control) =>
          isStructured(control) ? String(new StructuredText(control.text('text'))) : control.text('text'),
      ],
      ctrlTooltip: [none(''), (control) => control.text('tooltip')],
      ctrlShown: [none(false), (control) => control.number('show', 1) !== 0],
      ctrlVisible: [none(false), (control) => control.number('show', 1) !== 0],
      ctrlEnabled: [none(false), (control) => control.text('state') !== 'disabled'],
      ctrlFade: [none(0), (control) => control.number('fade')],
      ctrlPosition: [none([0, 0, 0, 0]), (control) => PLACE.map((name) => control.number(name))],
      ctrlAngle: [none([0, 0.5, 0.5]), (control) => [control.number('angle'), 0.5, 0.5]],
      ctrlTextColor: [none([0, 0, 0, 0]), (control) => floats(control.numbers('colorText', [1, 1, 1, 1]))],
      ctrlBackgroundColor: [
        none([0, 0, 0, 0]),
        (control) => floats(control.numbers('colorBackground', [0, 0, 0, 0])),
      ],
      ctrlFontHeight: [none(0), (control) => control.number(isStructured(control) ? 'size' : 'sizeEx')],
      ctrlTextHeight: [none(0), (control) => Math.fround(measure(control).height)],
      ctrlTextWidth: [none(0), (control) => Math.fround(measure(control).width)],
      ctrlCommitted: [none(true), (control) => !ui.transitions.isRunning(control)],
      ctrlIDC: [none(-1), ({ idc }) => idc],
      ctrlType: [none(-1), ({ type }) => type],
      ctrlClassName: [none(''), ({ configClass }) => configClass.name],
      ctrlParent: [() => NULLS.displayNull, ({ display }) => display],
      ctrlParentControlsGroup: [noControl, ({ parent }) => parent ?? NULLS.controlNull],
      progressPosition: [none(0), (control) => control.number('value')],
      sliderPosition: [none(0), (control) => control.number('value', control.number('sliderPosition'))],
      cbChecked: [none(false), (control) => control.number('checked') !== 0],
      ctrlDelete: [none(false), giving(true, (control) => control.delete())],
      ctrlActivate: [none(null), giving(null, (control) => click(game, control))],
      ctrlSetFocus: [none(null), giving(null, (control) => control.fire('SetFocus'))],
    },
    {
      ctrlSetText: (control, value) =>
        control.set(
          'text',
          isStructured(control) ? StructuredText.plain(asString(value)).markup : asString(value),
        ),
      ctrlSetStructuredText: setStructuredText,
      ctrlSetTooltip: text('tooltip'),
      ctrlSetFont: text('font'),
      ctrlSetFontHeight: (control, value) =>
        control.set(isStructured(control) ? 'size' : 'sizeEx', asNumber(value)),
      ctrlSetShadow: number('shadow'),
      ctrlSetTextColor: color('colorText'),
      ctrlSetBackgroundColor: color('colorBackground'),
      ctrlShow: flag('show'),
      ctrlEnable: (control, value) => control.set('state', asBoolean(value) ? '' : 'disabled'),
      cbSetChecked: flag('checked'),
      progressSetPosition: number('value'),
      sliderSetPosition: number('value'),
      ctrlSetAngle: setAngle,
      ctrlSetPosition: setPosition,
      ctrlSetPositionX: pending('x'),
      ctrlSetPositionY: pending('y'),
      ctrlSetPositionW: pending('w'),
      ctrlSetPositionH: pending('h'),
      ctrlSetFade: pending('fade'),
      ctrlCommit: (control, seconds) => ui.transitions.commit(control, game.gameSeconds, asNumber(seconds)),
      buttonSetAction: (control, code) => control.overwrite(BUTTON_ACTION, asString(code)),
      controlsGroupCtrl: ({ children }, idc) => withIdc(children, asNumber(idc)) ?? NULLS.controlNull,
    },
  );
}
