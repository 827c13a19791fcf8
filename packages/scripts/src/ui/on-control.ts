import {
  asArray,
  asNumber,
  type BinaryCommand,
  type Commands,
  GameValue,
  mismatch,
  NULLS,
  type SqfValue,
  type UnaryCommand,
} from '@boresight/sqf';
import type { Game } from '../game.ts';
import type { OrNothing } from '../or-nothing.ts';
import { withIdc } from './display-commands.ts';
import { LiveControl } from './live-control.ts';

/** What it gives for a null control, and for a real one. */
type Getter = readonly [absent: () => SqfValue, read: (control: LiveControl) => SqfValue];
type Setter = (control: LiveControl, operand: SqfValue) => OrNothing<SqfValue>;

/**
 * Makes the commands that read or change a control. Many also have an older form for the open dialog, with an idc
 * in place of the control: `ctrlText 10`, `ctrlSetText [10, "a"]`.
 */
export function onControl(
  game: Game,
  getters: Readonly<Record<string, Getter>>,
  setters: Readonly<Record<string, Setter>>,
): Commands {
  function controlOf(value: SqfValue | undefined): LiveControl | undefined {
    if (value instanceof LiveControl) return value.isDeleted ? undefined : value;
    if (value instanceof GameValue && value.typeName === 'CONTROL') return undefined;
    if (typeof value !== 'number') throw mismatch('a control', value ?? null);
    return withIdc(game.ui.dialogs.at(-1)?.controls ?? [], asNumber(value));
  }

  const unary: Record<string, UnaryCommand> = {};
  const binary: Record<string, BinaryCommand> = {};
  for (const [name, set] of Object.entries(setters)) {
    const apply = (subject: SqfValue | undefined, operand: SqfValue): SqfValue => {
      const control = controlOf(subject);
      return (control ? set(control, operand) : ABSENT[name]) ?? null;
    };
    binary[name] = apply;
    unary[name] = (operand) => {
      const [idc, ...rest] = asArray(operand);
      return apply(idc, rest.length === 1 ? rest[0]! : rest);
    };
  }
  for (const [name, [absent, read]] of Object.entries(getters)) {
    unary[name] = (subject) => {
      const control = controlOf(subject);
      return control ? read(control) : absent();
    };
  }
  return { unary, binary };
}

/** What the commands with two operands give for a null control, where that is not nothing. */
const ABSENT: Readonly<Record<string, SqfValue>> = {
  controlsGroupCtrl: NULLS.controlNull,
  lbAdd: -1,
  lbText: '',
  lbTextRight: '',
  lbData: '',
  lbValue: 0,
};
