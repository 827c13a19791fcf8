import { described, fields, takes } from '@boresight/base/json';
import * as z from 'zod/mini';
import { BODY_PARTS } from '../simulator/body.ts';
import { FLUIDS } from '../simulator/formulas.ts';
import { type Color, DEFAULT_SETTINGS, DEFAULT_SIMULATION, RANGES } from './squad.ts';

export const SQUAD_VERSION = 1;
const RESTING_PULSE = 80;

function between(unit: string, [min, max]: readonly [number, number]): z.ZodMiniNumber {
  const message = takes(`${unit} from ${min} to ${max}`);
  return z.number(message).check(z.minimum(min, message), z.maximum(max, message));
}

const oneOf = <const Words extends readonly string[]>(words: Words) =>
  z.enum(words, takes(`one of ${words.map((word) => `"${word}"`).join(', ')}`));

/** A field that may be left out. */
const field = <Schema extends z.ZodMiniType>(
  description: string,
  schema: Schema,
  fallback: z.input<Schema>,
) => described(description, z.prefault(schema, fallback as never));

const text = z.string(takes('a text'));
const time = between('seconds', RANGES.time);
const isOn = z.boolean(takes('true or false'));

const CHANNELS = takes('red, green, blue and perhaps opacity, such as [1, 0.5, 0, 1]');
const color = z.pipe(
  z.array(between('a number', [0, 1]), CHANNELS).check(z.minLength(3, CHANNELS), z.maxLength(4, CHANNELS)),
  z.transform(([red, green, blue, opacity = 1]): Color => [red!, green!, blue!, opacity]),
);

const { colors } = DEFAULT_SETTINGS;
export const COLORS_SCHEMA = fields('colours by name, such as {"heart": [1, 0, 0, 1]}', {
  text: field('Names, numbers and icons.', color, [...colors.text]),
  normal: field('A pulse from 60 to 130.', color, [...colors.normal]),
  abnormal: field('Any other pulse above 0.', color, [...colors.abnormal]),
  critical: field('No pulse, or out of range without showOutOfRange.', color, [...colors.critical]),
  outOfRange: field('Out of range, with showOutOfRange.', color, [...colors.outOfRange]),
  heart: field('The heart icon.', color, [...colors.heart]),
});

export const SETTINGS_SCHEMA = fields('settings by name, such as {"range": 200}', {
  updateInterval: field(
    'Seconds between samples. 0 is every frame.',
    between('seconds', RANGES.updateInterval),
    DEFAULT_SETTINGS.updateInterval,
  ),
  range: field('In metres.', between('metres', RANGES.range), DEFAULT_SETTINGS.range),
  showCross: field('A large X for a pulse of 0.', isOn, DEFAULT_SETTINGS.showCross),
  showOutOfRange: field(
    'Crossed-out signal bars for a unit out of range.',
    isOn,
    DEFAULT_SETTINGS.showOutOfRange,
  ),
  colors: field('In sRGB, from 0 to 1.', COLORS_SCHEMA, {}),
});

const TREATMENT = 'a treatment, such as {"kind": "bandage", "time": 30, "part": "leftLeg"}';
const KINDS = 'one of "bandage", "vacuum", "iv", "io", "neckTourniquet"';
const treatment = z.discriminatedUnion(
  'kind',
  [
    fields(TREATMENT, { kind: z.enum(['bandage', 'vacuum']), time, part: oneOf(BODY_PARTS) }),
    fields(TREATMENT, {
      kind: z.enum(['iv', 'io']),
      time,
      fluid: oneOf(FLUIDS),
      volume: field('In millilitres.', between('millilitres', RANGES.volume), 1000),
    }),
    fields(TREATMENT, { kind: z.literal('neckTourniquet'), time }),
  ],
  { error: ({ code }) => (code === 'invalid_union' ? KINDS : TREATMENT) },
);

const casualty = fields('a casualty, such as {"preset": "Gunshot", "time": 5}', {
  preset: described('A class in AFL_Medicalsim_Presets.', text),
  time: field('When the unit is hit, in seconds.', time, 0),
  treatments: field(
    'Their times are on the same clock.',
    z.array(treatment, takes('a list of treatments')),
    [],
  ),
});

const unit = fields('a unit, such as {"name": "Medic", "heartRate": 80, "distance": 12}', {
  name: field('Shown beside the pill.', text.check(z.regex(/^[^\r\n]*$/, takes('on one line'))), ''),
  heartRate: field('In beats a minute.', between('beats a minute', RANGES.heartRate), RESTING_PULSE),
  distance: field('From the player, in metres.', between('metres', RANGES.distance), 0),
  casualty: described('Lets the simulator drive the pulse.', z.optional(casualty)),
});

const simulation = fields('an object, such as {"seed": 7}', {
  seed: field(
    'The same seed draws the same injuries.',
    between('a whole number', RANGES.seed).check(z.multipleOf(1, takes('a whole number'))),
    DEFAULT_SIMULATION.seed,
  ),
  clogCoefficient: field(
    'How readily fluids block a line. 0 is never.',
    between('a number', RANGES.clogCoefficient),
    DEFAULT_SIMULATION.clogCoefficient,
  ),
});

export const SQUAD_SCHEMA = fields('an object, such as {"units": []}', {
  $schema: z.optional(text),
  version: field('The version of this format.', z.literal(SQUAD_VERSION, takes(String(SQUAD_VERSION))), 1),
  variant: described('"tl" shows distances. By default, "regular".', z.optional(oneOf(['regular', 'tl']))),
  items: described(
    'In place of variant: the CfgWeapons classes that the player carries.',
    z.optional(z.array(text, takes('a list of class names'))),
  ),
  settings: field("The monitor's settings.", SETTINGS_SCHEMA, {}),
  simulation: field("The casualty simulator's settings.", simulation, {}),
  units: described('The first eight get a row.', z.array(unit, takes('a list of units'))),
});

/** What schemas/squad.schema.json holds. */
export const squadJsonSchema = (): object => ({
  title: 'Boresight squad',
  ...z.toJSONSchema(SQUAD_SCHEMA, { target: 'draft-7', io: 'input' }),
});
