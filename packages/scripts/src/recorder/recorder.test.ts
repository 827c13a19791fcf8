import { parseScenario, writtenStateAt } from '@boresight/display';
import { expect, it } from 'vitest';
import { modOf, runIn } from '../../test/running.ts';
import { readRecording } from './read-recording.ts';
import { RECORDER_SCRIPT } from './recorder-script.ts';

const LONG = `"Ü;=" ${'x'.repeat(400)}\n`;
const flown = {
  name: 'turn',
  duration: 2,
  set: { pitch: 5, roll: -30, speed: 80, AoA: 3, drift: 2, altitudeAGL: 250, fuel: 0.5 },
  keyframes: [
    { time: 0, set: { heading: 10, altitudeAGL: 250 } },
    { time: 2, set: { heading: 30, altitudeAGL: 250 } },
  ],
};

/** The recorder runs in our own stand-in for the game, whose log then stands for an RPT. */
function record(): string {
  const run = runIn(modOf({ 'config.cpp': 'class CfgVehicles { class Jet {}; };' }), {
    vehicle: 'Jet',
    situation: { set: {}, scenario: flown },
    setup: RECORDER_SCRIPT,
  });
  run.advanceTo(1);
  run.evaluate(
    `vehicle player setUserMFDValue [4, 7]; vehicle player setUserMFDText [2, "${LONG.replaceAll('"', '""')}"]`,
  );
  run.advanceTo(2);
  run.evaluate(RECORDER_SCRIPT);
  run.advanceTo(3);
  expect([...run.faults, ...run.guesses]).toEqual([]);
  return run.log.map(({ text }) => `12:00:01 ${text}\r\n`).join('');
}
const log = record();

it('gives a scenario that flies the same, and whose user values step', () => {
  const { faults, takes, ...recorded } = readRecording('a.rpt', log);
  const scenario = parseScenario(
    new TextEncoder().encode(JSON.stringify({ version: 1, ...recorded })),
    'a.json',
  );
  const near = Object.entries({ ...flown.set, heading: 20.5, altitudeASL: 370 }).map(([key, value]) => [
    key,
    expect.closeTo(value, 2),
  ]);
  expect([faults, takes, scenario.duration]).toEqual([[], 1, 2]);
  expect(writtenStateAt(scenario, 1.05)).toMatchObject({ ...Object.fromEntries(near), user4: 0 });
  expect(writtenStateAt(scenario, 1.1)).toMatchObject({ user4: 7, userText2: LONG });
  expect(Math.max(...log.split('\n').map((line) => line.length))).toBeLessThan(1000);
});

it('takes the last recording, unless another is named', () => {
  const twice = log + log.split('\n').slice(0, 4).join('\n');
  expect([undefined, 1].map((take) => readRecording('a.rpt', twice, take).keyframes.length)).toEqual([2, 21]);
  expect(() => readRecording('a.rpt', twice, 3)).toThrow('only 2 recordings');
  expect(() => readRecording('a.rpt', 'Mission read.')).toThrow('no recording');
});

it('names the line of a sample that is cut or missing, and keeps the rest', () => {
  const lines = log.split('\n');
  lines[3] = lines[3].slice(0, 60);
  const { faults, keyframes } = readRecording('a.rpt', lines.toSpliced(6, 1).join('\n'));
  expect(faults.map(({ location, message }) => [location.line, message.slice(12, 19)])).toEqual([
    [4, 'damaged'],
    [7, 'missing'],
  ]);
  expect(keyframes).toHaveLength(19);
});
