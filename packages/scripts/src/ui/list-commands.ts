import { asArray, asNumber, asString, type Commands, type SqfValue } from '@boresight/sqf';
import type { Game } from '../game.ts';
import type { OrNothing } from '../or-nothing.ts';
import type { ListRows, Row } from './list-rows.ts';
import type { LiveControl } from './live-control.ts';
import { onControl } from './on-control.ts';

/** Makes a command that changes the rows, and then records them. */
const changing =
  (change: (rows: ListRows, operand: SqfValue) => OrNothing<SqfValue>) =>
  (control: LiveControl, operand: SqfValue = null): SqfValue => {
    const result = change(control.rows(), operand);
    control.rows().record();
    return result ?? null;
  };

const setting = <Field extends keyof Row>(field: Field, read: (value: SqfValue | undefined) => Row[Field]) =>
  changing(({ all }, operand) => {
    const [index, value] = asArray(operand);
    const row = all[asNumber(index)];
    if (row) row[field] = read(value);
  });

const reading = (field: keyof Row, absent: SqfValue) => (control: LiveControl, index: SqfValue) =>
  control.rows().all[asNumber(index)]?.[field] ?? absent;

/** The rows of list boxes and combo boxes. */
export function listCommands(game: Game): Commands {
  const select = changing((rows, index) => {
    rows.selected = Math.max(-1, Math.min(asNumber(index), rows.all.length - 1));
  });
  return onControl(
    game,
    {
      lbSize: [() => 0, (control) => control.rows().all.length],
      lbCurSel: [() => -1, (control) => control.rows().selected],
      lbClear: [() => null, changing(({ all }) => void all.splice(0))],
    },
    {
      lbAdd: changing(({ all }, text) => {
        game.machine.budget.grow(all.length, 1);
        game.machine.budget.spend(all.length);
        return all.push({ text: asString(text), textRight: '', data: '', value: 0 }) - 1;
      }),
      lbDelete: changing(({ all }, index) => void (asNumber(index) >= 0 && all.splice(asNumber(index), 1))),
      lbSetCurSel(control, index) {
        select(control, index);
        control.fire('LBSelChanged', control.rows().selected);
      },
      lbSetText: setting('text', asString),
      lbSetTextRight: setting('textRight', asString),
      lbSetData: setting('data', asString),
      lbSetValue: setting('value', asNumber),
      lbText: reading('text', ''),
      lbTextRight: reading('textRight', ''),
      lbData: reading('data', ''),
      lbValue: reading('value', 0),
    },
  );
}
