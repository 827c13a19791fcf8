import { describe, expect, test } from 'vitest';
import { configOf, monitorOf } from '../../test/frames.ts';
import type { Course, Vitals } from './course.ts';
import { clogChance, flowMlPerSecond, vacuumSeconds } from './formulas.ts';
import { describeInjuries, drawAmount } from './injuries.ts';
import { seededRandom } from './random.ts';

const SEEDS = Array.from({ length: 200 }, (_, seed) => seed);
const LEG_WOUNDS = 'wounds[] = {{0}, {0}, {0}, {0}, {4}, {0}};';

function courseOf(preset: string, treatments: object[] = [], simulation = {}): Course {
  const config = configOf(`class AFL_Medicalsim_Presets { class Base; class Test: Base { ${preset} }; };`);
  return monitorOf({ simulation, units: [{ casualty: { preset: 'Test', treatments } }] }, config).courses[0]!;
}

function firstSecond(course: Course, holds: (vitals: Vitals) => boolean): number {
  for (let second = 0; second <= 3600; second++) if (holds(course.vitalsAt(second))) return second;
  return Infinity;
}

describe("the manual's formulas", () => {
  test.each([
    [1, 0, 4], // 0.5 × (5 + 3)
    [3, 4, 14.5], // 0.5 × (15 + 9) + 0.5 × 1.25 × 4
    [0, 2, 1.25],
  ])('the vacuum on %d wounds and %d damage takes %d s', (wounds, damage, seconds) => {
    expect(vacuumSeconds(wounds, damage)).toBe(seconds);
  });

  test.each([
    ['iv', 'saline', 120, 80, 2.99], // MAP 93.33, so 3 × 1 × 0.9967
    ['iv', 'plasma', 120, 80, 2.5415],
    ['iv', 'blood', 90, 60, 1.845], // MAP 70, so 3 × 0.5 × 1.23
    ['io', 'blood', 90, 60, 0.81795],
    ['iv', 'saline', 90, 60, 3], // The catheter is the limit.
    ['io', 'plasma', 60, 30, 1.33],
    ['iv', 'blood', 0, 0, 2.895],
  ] as const)('%s %s at %d/%d flows at %d ml/s', (line, fluid, systolic, diastolic, flow) => {
    expect(flowMlPerSecond(line, fluid, { systolic, diastolic })).toBeCloseTo(flow, 5);
  });

  test('a litre of plasma has a 2% chance to clog, times the coefficient', () => {
    expect(clogChance('plasma', 1000, 1)).toBeCloseTo(0.02, 9);
    expect(clogChance('plasma', 500, 10)).toBeCloseTo(0.1, 9);
    expect(clogChance('saline', 1000, 10)).toBe(0);
  });
});

describe('a preset', () => {
  const draws = (amount: number[]) =>
    Array.from({ length: 10_000 }, (_, seed) => drawAmount(amount, seededRandom(seed, 0)));
  const share = <T>(all: T[], holds: (one: T) => unknown) => all.filter(holds).length / all.length;

  test('two numbers are two chances', () => {
    const drawn = draws([0.8, 0.25]);
    const percents = [0, 1, 2, 3].map((grade) => 10 * Math.round(10 * share(drawn, (one) => one === grade)));
    expect(percents).toEqual([20, 60, 10, 10]);
  });

  test('three are a bell round the middle one', () => {
    const drawn = draws([1, 2, 10]);
    expect(share(drawn, (one) => one >= 1 && one <= 10)).toBe(1);
    expect(share(drawn, (one) => one < 2)).toBeCloseTo(0.5, 1);
    expect(share(drawn, (one) => one > 6)).toBeLessThan(0.06);
  });

  test('what is certain is drawn, and the head and torso never break', () => {
    const { injuries } = courseOf(`wounds[] = {{1}, {0}, {0}, {99}, {0}, {0}}; arrestType = 4; PAO2 = 80;
      fractures[] = {{3}, {3}, {2}, {0}, {0}, {0}}; ptxType[] = {2}; ptxTamponade = 1; occluded = 1; uncon = 1;`);
    expect(injuries).toMatchObject({ fractures: [0, 0, 2, 0, 0, 0], oxygen: 80 });
    expect(describeInjuries(injuries).join(', ')).toBe(
      '1 head wound, 10 right arm wounds, 1 fracture, occluded airway, tension pneumothorax, tamponade, arrest (VT), unconscious',
    );
  });

  test('an arrestType below 1 is a chance', () => {
    const arrests = SEEDS.map((seed) => courseOf('arrestType = 0.5;', [], { seed }).injuries.arrest);
    expect(Math.abs(share(arrests, Boolean) - 0.5)).toBeLessThan(0.1);
    expect(new Set(arrests)).toEqual(new Set([undefined, 'asystole', 'PEA', 'VF', 'VT']));
  });

  test.each([
    ['wounds[] = {{1}};', 'wounds of the preset Test must be six lists'],
    ['ptxType[] = {1, 2, 3, 4};', 'ptxType of the preset Test must be made of lists of one, two or three'],
    ['uncon[] = {1};', 'uncon of the preset Test must be a number'],
  ])('%s is refused', (preset, message) => {
    expect(() => courseOf(preset)).toThrow(message);
  });

  test('the seed and the row decide the draw, and the order of asking does not', () => {
    const casualty = { preset: 'Blast' };
    const run = (seed: number) => monitorOf({ simulation: { seed }, units: [{ casualty }, { casualty }] });
    const [first, again] = [run(7), run(7)];
    first.stateAt(600);
    expect(first.stateAt(60)).toEqual(again.stateAt(60));
    expect(first.courses[0]!.injuries).not.toEqual(first.courses[1]!.injuries);
    expect(first.courses[0]!.injuries).not.toEqual(run(8).courses[0]!.injuries);
  });
});

describe('a casualty', () => {
  test('who is unhurt keeps a steady pulse', () => {
    expect(courseOf('').vitalsAt(1e6)).toMatchObject({ heartRate: 80, bloodMl: 6000, isConscious: true });
  });

  test.each([LEG_WOUNDS, 'obstructed = 1;', 'ptxType[] = {2};'])(
    'with %s races, slows and arrests',
    (preset) => {
      const course = courseOf(preset);
      const racing = firstSecond(course, ({ heartRate }) => heartRate > 130);
      const slow = firstSecond(course, ({ heartRate }) => heartRate < 60);
      const stopped = firstSecond(course, ({ heartRate }) => heartRate === 0);
      expect(racing).toBeLessThan(slow);
      expect(slow).toBeLessThan(stopped);
      expect(stopped).toBeLessThanOrEqual(600);
    },
  );

  test('bandages close a wound every 6 s, on their own part', () => {
    const course = courseOf(LEG_WOUNDS, [
      { kind: 'bandage', time: 0, part: 'head' },
      { kind: 'bandage', time: 10, part: 'leftLeg' },
    ]);
    expect([15, 16, 33, 34].map((time) => course.vitalsAt(time).openWounds)).toEqual([4, 3, 1, 0]);
    expect(course.vitalsAt(3000).bloodMl).toBe(course.vitalsAt(34).bloodMl);
    expect(course.vitalsAt(3000).heartRate).toBeGreaterThan(80);
  });

  test('the vacuum closes four wounds together, after 18.5 s', () => {
    const course = courseOf(LEG_WOUNDS, [{ kind: 'vacuum', time: 10, part: 'leftLeg' }]);
    expect([28, 29].map((time) => course.vitalsAt(time).openWounds)).toEqual([4, 0]);
  });

  const bled = [{ kind: 'vacuum', time: 381, part: 'leftLeg' }];

  test.each([
    ['iv', 3],
    ['io', 1.33],
  ])('an %s gives its bag at %d ml/s, and the pulse settles', (kind, flow) => {
    const course = courseOf(LEG_WOUNDS, [...bled, { kind, time: 400, fluid: 'saline', volume: 500 }]);
    const gained = (time: number) => course.vitalsAt(time).bloodMl - course.vitalsAt(400).bloodMl;
    expect([gained(410), gained(2000)]).toEqual([expect.closeTo(10 * flow), expect.closeTo(500)]);
    expect(course.vitalsAt(2000).heartRate).toBeLessThan(course.vitalsAt(430).heartRate);
  });

  test('a clog stops a line until saline is pushed through it', () => {
    const plasma = { kind: 'iv', time: 400, fluid: 'plasma', volume: 1000 };
    const saline = { kind: 'iv', time: 1200, fluid: 'saline', volume: 100 };
    const clogged = (clogCoefficient: number) =>
      SEEDS.map((seed) => courseOf(LEG_WOUNDS, [...bled, plasma, saline], { seed, clogCoefficient })).filter(
        (course) => course.vitalsAt(1199).isLineClogged,
      );
    expect(clogged(0)).toEqual([]);
    const courses = clogged(10);
    expect(Math.abs(courses.length / SEEDS.length - 0.2)).toBeLessThan(0.08);
    for (const course of courses) {
      const gained = (time: number) => course.vitalsAt(time).bloodMl - course.vitalsAt(400).bloodMl;
      expect(gained(1199)).toBe(gained(900));
      expect(course.vitalsAt(2500).isLineClogged).toBe(false);
      expect(gained(2500)).toBeCloseTo(1100);
    }
  });

  test('a neck tourniquet stops the bleeding, then the patient', () => {
    for (const seed of SEEDS) {
      const course = courseOf(LEG_WOUNDS, [{ kind: 'neckTourniquet', time: 20 }], { seed });
      const faints = firstSecond(course, ({ isConscious }) => !isConscious);
      const arrests = firstSecond(course, ({ heartRate }) => heartRate === 0);
      expect([faints - 20 >= 7, faints - 20 <= 17]).toEqual([true, true]);
      expect([arrests - 20 >= 150, arrests - 20 <= 300]).toEqual([true, true]);
      expect(course.vitalsAt(faints).heartRate).toBeGreaterThan(course.vitalsAt(20).heartRate + 20);
      expect(course.vitalsAt(arrests - 1).heartRate).toBeLessThan(60);
      expect(course.vitalsAt(arrests).bloodMl).toBe(course.vitalsAt(20).bloodMl);
    }
  });
});
