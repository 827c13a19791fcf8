import { absolutePath } from '@boresight/workspace/node';
import { expect, test } from 'vitest';
import { testData } from '../../../testing/test-data.ts';
import { monitorOf, open } from '../test/frames.ts';
import { monitorItems, presetNames } from './index.ts';

const { config } = open(absolutePath(testData('corpus/afl'))).workspace;

const injuriesOf = (preset: string, seed: number) =>
  monitorOf({ simulation: { seed }, units: [{ casualty: { preset } }] }, config).courses[0]!.injuries;

test("AFL's two items are found", () => {
  expect(Object.fromEntries(monitorItems(config))).toEqual({
    AFL_StatusMonitor: 'regular',
    AFL_StatusMonitorLite: 'tl',
  });
});

test("AFL's presets draw what they describe", () => {
  expect(presetNames(config)).toEqual([
    'Base',
    'Riflemaid',
    'Easy',
    'Medium',
    'Hard',
    'Very_Hard',
    'Fractures',
  ]);
  for (let seed = 0; seed < 100; seed++) {
    const { wounds, isUnconscious, arrest } = injuriesOf('Medium', seed);
    expect([wounds.slice(0, 2), isUnconscious, arrest]).toEqual([[0, 0], true, undefined]);
    expect(wounds.slice(2).filter((count) => count >= 1 && count <= 5)).toHaveLength(4);
    expect(injuriesOf('Fractures', seed).fractures.map(Boolean)).toEqual([
      false,
      false,
      true,
      true,
      true,
      true,
    ]);
  }
});

test.each(['Easy', 'Medium', 'Hard', 'Very_Hard'])(
  '%s, untreated, ends in arrest within ten minutes',
  (preset) => {
    const monitor = monitorOf({ units: Array(8).fill({ casualty: { preset } }) }, config);
    expect(monitor.courses.map((course) => course!.vitalsAt(600).heartRate)).toEqual(Array(8).fill(0));
  },
);
