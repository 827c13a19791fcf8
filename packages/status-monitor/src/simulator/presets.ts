import { InputError, locate } from '@boresight/base';
import type { ConfigClass, Value } from '@boresight/config';
import { BODY_PARTS } from './body.ts';

/** One number, two chances, or the low, middle and high of a bell. */
export type Amount = readonly number[];

/** A class in `AFL_Medicalsim_Presets`, under the config's own names. */
export interface Preset {
  /** By body part. */
  readonly wounds: readonly Amount[];
  readonly fractures: readonly Amount[];
  /** A chance below 1, else a type. */
  readonly arrestType: number;
  readonly PAO2: number;
  readonly ptxType: Amount;
  readonly ptxStrength: number;
  /** These five are chances. */
  readonly occluded: number;
  readonly obstructed: number;
  readonly ptxDeteriorate: number;
  readonly ptxTamponade: number;
  readonly uncon: number;
}

export const HEALTHY_OXYGEN = 97;
const PRESETS = 'AFL_Medicalsim_Presets';

/** In source order. */
export const presetNames = (config: ConfigClass): string[] =>
  (config.child(PRESETS)?.ownClasses() ?? []).filter((one) => one.isDefined).map((one) => one.name);

/** What a preset leaves out does not happen, as in AFL's `Base`, so a mod's presets can be read without AFL. */
export function readPreset(config: ConfigClass, name: string): Preset {
  const preset = config.child(PRESETS)?.child(name);
  if (!preset) throw new InputError(`There is no preset "${name}" in ${PRESETS}`);

  const refuse = (field: string, value: Value, takes: string): never => {
    throw new InputError(`${field} of the preset ${preset.name} must be ${takes}`, {
      location: locate(value),
    });
  };
  const numberIn = (field: string, value: Value): number =>
    preset.toNumber(value) ?? refuse(field, value, 'a number');
  const amountIn = (field: string, value: Value): Amount =>
    value.kind === 'array' && value.items.length >= 1 && value.items.length <= 3
      ? value.items.map((item) => numberIn(field, item))
      : refuse(field, value, 'made of lists of one, two or three numbers');
  const byPartIn = (field: string, value: Value): Amount[] =>
    value.kind === 'array' && value.items.length === BODY_PARTS.length
      ? value.items.map((item) => amountIn(field, item))
      : refuse(field, value, 'six lists, one for each body part');
  const read = <Result>(
    field: string,
    as: (field: string, value: Value) => Result,
    fallback: Result,
  ): Result => {
    const value = preset.value(field);
    return value ? as(field, value) : fallback;
  };

  const unhurt = BODY_PARTS.map(() => [0]);
  return {
    wounds: read('wounds', byPartIn, unhurt),
    fractures: read('fractures', byPartIn, unhurt),
    arrestType: read('arrestType', numberIn, 0),
    PAO2: read('PAO2', numberIn, HEALTHY_OXYGEN),
    ptxType: read('ptxType', amountIn, [0]),
    ptxStrength: read('ptxStrength', numberIn, 1),
    occluded: read('occluded', numberIn, 0),
    obstructed: read('obstructed', numberIn, 0),
    ptxDeteriorate: read('ptxDeteriorate', numberIn, 0),
    ptxTamponade: read('ptxTamponade', numberIn, 0),
    uncon: read('uncon', numberIn, 0),
  };
}
