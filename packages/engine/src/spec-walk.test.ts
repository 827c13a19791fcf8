import { frameToJson } from '@boresight/graphics';
import { CLASSES, SOURCES } from '@boresight/parser';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runsOf } from '../../../testing/random-runs.ts';
import { displayOf, frameOf, gated, line, text } from '../test/displays.ts';
import { OTHER_VALUES, partsWith, WORKING } from '../test/working-classes.ts';

const set = {
  weapon0: 1,
  threat: 'locking',
  pitch: 3,
  roll: 10,
  headYaw: 5,
  headRight: 0.02,
  user0: 30,
  user2: 50,
  pylonAmmo1: 1,
  pylonAmmo2: 2,
};
const keyframes = [0, 2].map((time) => ({ time, set: { turretYaw: 5 * time, targetBearing: 2 * time } }));
const scenario = { name: 'sweep', duration: 2, set: {}, keyframes };

function framesOf(parts, state = set) {
  const display = displayOf(parts);
  return [0.1, 0.5, 1.3].map((timeSeconds) =>
    frameToJson([display.draw({ set: state, scenario, timeSeconds })]),
  );
}

/** What a property needs beside it to count, and a value for it where the usual one will not do. */
const SPECIAL = {
  turret: { value: '{0}' },
  sourceIndex: { beside: { source: 'user', sourceScale: 1 } },
  text: { beside: { source: 'static' } },
  refreshRate: { value: '5' },
  sourceLength: { value: '5' },
  majorLineEach: { beside: { lineYrightMajor: 0.1 } },
  projection: { value: '0' },
  NeverEatSeaWeed: { beside: { source: 'heading' } },
};

// These place a display, so they change its aspect and not its items. The project's tests cover them.
const PLACEMENT = /^(topLeft|topRight|bottomLeft|border.*|helmet(Position|Right|Down))$/;
// This one only sets the limit that `check` holds slots to.
const LINT_ONLY = 'mfdMaxUserValues';

const properties = CLASSES.flatMap((spec) =>
  spec.properties
    .filter(({ name }) => name !== 'type' && !PLACEMENT.test(name) && name !== LINT_ONLY)
    .map((property) => ({ spec, property })),
);

test.each(properties)('$spec.name: $property.name changes a frame', ({ spec, property }) => {
  const { beside = {}, value = OTHER_VALUES[property.type] } = SPECIAL[property.name] ?? {};
  const working = { ...WORKING[spec.name], ...beside };
  const state = spec.role === 'vehicle' ? {} : set;
  const before = framesOf(partsWith(spec.role, spec.name, working), state);
  const after = framesOf(partsWith(spec.role, spec.name, { ...working, [property.name]: value }), state);
  expect(JSON.stringify(after) === JSON.stringify(before)).toBe(property.hasNoEffect === true);
});

const READERS = {
  float: (key) => [{ draw: text('T', `source = ${key}; sourcePrecision = 2;`) }, 0.25, 0.75],
  condition: (key) => [{ draw: gated('G', key) }, 0, 1],
  string: (key) => [{ draw: text('T', `source = ${key}; text = "%X";`) }, '01:02:03', '04:05:06'],
  vector: (key) => [
    {
      bones: `class B { type = vector; source = ${key}; pos10[] = {1,1}; };`,
      draw: line('L', '{B,1},{{1,1},1}'),
    },
    '1,2',
    '3,-4',
  ],
};

test.each(SOURCES.filter(({ name }) => name !== 'static'))('the $type $name changes a frame', (source) => {
  const key = source.indexedBy ? `${source.name}1` : source.name;
  const [parts, one, other] = READERS[source.type](key);
  expect(frameOf(parts, { [key]: one })).not.toEqual(frameOf(parts, { [key]: other }));
});

test('no number in any class or state makes a frame that is not finite', () => {
  const number = fc.constantFrom(0, -0, 1, -1, 90, -90, 1e-38, 1e38, -1e38, 3.4e38, 1e-7, 0.5);
  const vary = (value) => (picks) =>
    String(value).replace(/-?\d+(\.\d+)?(?![\w"])/g, (old) => picks.pop() ?? old);
  const drawn = CLASSES.filter(({ role }) => role !== 'vehicle');
  const state = fc.dictionary(
    fc.constantFrom('pitch', 'roll', 'speed', 'user0', 'altitudeAGL', 'headYaw'),
    number,
  );

  fc.assert(
    fc.property(
      fc.constantFrom(...drawn),
      fc.infiniteStream(fc.option(number, { freq: 2 })),
      state,
      (spec, stream, set) => {
        const picks = { pop: () => stream.next().value };
        const values = spec.properties
          .filter(({ type }) => !['text', 'source'].includes(type))
          .map(({ name, type }) => [name, vary(WORKING[spec.name][name] ?? OTHER_VALUES[type])(picks)]);
        const parts = partsWith(spec.role, spec.name, {
          ...WORKING[spec.name],
          ...Object.fromEntries(values),
        });
        for (const item of frameOf(parts, set, 0.5)) {
          expect([item.color, item.clip, item.paths, item.width ?? 0].flat(3).every(Number.isFinite)).toBe(
            true,
          );
          expect(item.text ?? '').not.toMatch(/NaN|Infinity/);
        }
      },
    ),
    { seed: 1, numRuns: runsOf(600) },
  );
});
