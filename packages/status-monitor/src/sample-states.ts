import type { Settings, Squad, Unit, Variant } from './squad/squad.ts';

/** A squad that shows some of the monitor's looks, in the colours of the squad that it is made from. */
interface SampleState {
  readonly name: string;
  readonly title: string;
  from(squad: Squad): Squad;
}

const RANGE_METRES = 1000;

const CASES: readonly Unit[] = [
  { name: 'Normal, lowest', heartRate: 60, distance: 0 },
  { name: 'Normal, highest', heartRate: 130, distance: 42 },
  { name: 'Slow', heartRate: 59, distance: 100 },
  { name: 'Fast', heartRate: 131, distance: RANGE_METRES },
  { name: 'No pulse', heartRate: 0, distance: 7 },
  { name: 'Out of range', heartRate: 80, distance: RANGE_METRES + 1 },
];

const PAIR: readonly Unit[] = [
  { name: 'Scout', heartRate: 80, distance: RANGE_METRES + 1 },
  { name: 'Medic', heartRate: 85, distance: 0 },
];

const NAMES: readonly Unit[] = [
  'A name that is far too long for its row',
  'WWWWWWWWWWWWWWWW',
  'Пулемётчик',
  'Τραυματιοφορέας',
  'Łącznościowiec',
  '衛生兵',
  '"007" <b>&',
  '',
].map((name, index) => ({ name, heartRate: 70 + 7 * index, distance: 10 * index }));

function sample(
  [name, title]: [string, string],
  variant: Variant,
  units: readonly Unit[],
  switches: Pick<Settings, 'showCross' | 'showOutOfRange'>,
): SampleState {
  return {
    name,
    title,
    from: ({ settings, simulation }) => ({
      variant,
      settings: { ...settings, ...switches, range: RANGE_METRES },
      simulation,
      units,
    }),
  };
}

const OFF = { showCross: false, showOutOfRange: false };
const ON = { showCross: true, showOutOfRange: true };

/** Between them, every row of the rules in both variants, eight rows, and awkward names. */
export const SAMPLE_STATES: readonly SampleState[] = [
  sample(['regular', 'Regular'], 'regular', CASES, OFF),
  sample(['regular-switches-on', 'Regular, both switches on'], 'regular', CASES, ON),
  sample(['pair', 'Two units, the first out of range'], 'regular', PAIR, OFF),
  sample(['tl', 'TL'], 'tl', CASES, OFF),
  sample(['tl-switches-on', 'TL, both switches on'], 'tl', CASES, ON),
  sample(['names', 'Eight rows, awkward names'], 'regular', NAMES, OFF),
];
