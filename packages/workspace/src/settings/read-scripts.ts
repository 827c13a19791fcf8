import type { Field } from './field.ts';
import type { FieldTypes } from './field-types.ts';
import type { ScriptChoice, ScriptSettings } from './settings.ts';

/** The keys that `[scripts]` and a test case share. */
export const readScriptChoice = (
  fields: Readonly<Record<'setup' | 'hold', Field>>,
  types: FieldTypes,
): Required<Pick<ScriptChoice, 'setups' | 'holds'>> => ({
  setups: fields.setup.listOf(types.path),
  holds: Object.fromEntries(fields.hold.mapOf(types.sqf)),
});

export function readScripts(field: Field, types: FieldTypes): ScriptSettings {
  const fields = field.table('enabled', 'vehicle', 'seat', 'setup', 'hold', 'buttons', 'watch');
  return {
    scripts: fields.enabled.as(types.flag),
    vehicle: fields.vehicle.as(types.text),
    seat: fields.seat.as(types.text),
    ...readScriptChoice(fields, types),
    buttons: fields.buttons.mapOf(types.text),
    watched: fields.watch.listOf(types.text),
  };
}
