import { describe, expect, test } from 'vitest';
import { frameOf, label, textsOf } from '../../../test/displays.ts';

/** One target, level with the aircraft and 2 km away. */
const alone = { contacts: 0, targetRange: 2000, altitudeAGL: 300, targetAltitude: 300, targetBearing: 10 };

describe('radar', () => {
  const radar = (
    type: string,
    symbols = '',
  ) => `class R { type = ${type}; pos0[] = {0.5,0.5}; pos10[] = {0.8,0.8};
    points[] = {{{0,0},1},{{0.1,0},1}}; ${symbols} };`;
  const symbol = (name: string) => `class ${name} { class Draw { ${label(name)} }; };`;

  test('draws its points round each contact ahead', () => {
    expect(frameOf({ draw: radar('radar') }, alone)[0]!.paths).toEqual([
      [
        [0.8, 0.5],
        [0.9, 0.5],
      ],
    ]);
    expect(frameOf({ draw: radar('radar') }, { ...alone, targetBearing: 170 })).toEqual([]);
  });

  test('follows the head only as radarToView', () => {
    const startOf = (type: string) =>
      frameOf({ display: 'helmetMountedDisplay = 1;', draw: radar(type) }, { ...alone, headYaw: 10 })[0]!
        .paths[0]![0];
    expect(startOf('radar')).toEqual([0.8, 0.5]);
    expect(startOf('radarToView')).toEqual([0.5, 0.5]);
  });

  test.each([
    ['heli', 'enemy', 'pointsHeliEnemy'],
    ['heli', 'friend', 'pointsHeli'],
    ['car', 'enemy', 'pointsUnknown'],
  ])('gives a %s that is %s the symbol %s', (targetKind, targetSide, expected) => {
    const draw = radar('radar', ['pointsHeliEnemy', 'pointsHeli', 'pointsUnknown'].map(symbol).join(''));
    expect(textsOf({ draw }, { ...alone, targetKind, targetSide })).toEqual([expected]);
  });
});

describe('sensor', () => {
  const sensor = (types: number, ...symbols: string[]) => ({
    draw: `class S { type = sensor; pos[] = {{0,0},1}; down[] = {{1,0.5},1}; range = 4000; showTargetTypes = ${types};
      ${symbols.map((name) => `class ${name} { ${label(name)} };`).join('')} };`,
  });
  const OWN_ACTIVE_GROUND = 8 + 32 + 128;

  test('places a contact by bearing and range, nose up', () => {
    const [item] = frameOf(sensor(OWN_ACTIVE_GROUND, 'target'), {
      ...alone,
      targetBearing: 100,
      heading: 10,
    });
    expect(item!.paths[0]![0]).toEqual([0.75 + 0.3, 0.25 + 0.3]);
  });

  test('leaves out what is beyond its range or not among its types', () => {
    expect(textsOf(sensor(OWN_ACTIVE_GROUND, 'target'), { ...alone, targetRange: 4100 })).toEqual([]);
    expect(textsOf(sensor(OWN_ACTIVE_GROUND, 'target'), { ...alone, targetKind: 'heli' })).toEqual([]);
  });

  test('takes the most specific symbol, and marks the target on top', () => {
    const parts = sensor(
      OWN_ACTIVE_GROUND + 4,
      'target',
      'targetGround',
      'targetGroundEnemy',
      'markedTarget',
    );
    expect(textsOf(parts, alone)).toEqual(['targetGroundEnemy', 'markedTarget']);
    expect(textsOf(parts, { ...alone, targetSide: 'friend' })).toEqual(['targetGround', 'markedTarget']);
  });

  const withSensors = (sensors) => ({
    ...sensor(1),
    vehicle: `class Components { class SensorsManagerComponent { class Components { ${Object.entries(sensors)
      .map(([name, degrees]) => `class ${name} { angleRangeHorizontal = ${degrees}; };`)
      .join('')} }; }; };`,
  });
  const MIDDLE = [0.5, 0.25];
  const bearingOf = ([x, y]) => Math.round((Math.atan2(x - 0.5, 2 * (0.25 - y)) * 1800) / Math.PI) / 10;

  test.each([
    [{ ActiveRadarSensorComponent: 90 }, 45],
    [{ IRSensorComponent: 26, ActiveRadarSensorComponent: 130, PassiveRadarSensorComponent: 360 }, 65],
    [{ LaserSensorComponent: 180 }, 90],
    [{}, 60],
  ])('with the sensors %j has a sector of %d degrees each way', (sensors, half) => {
    const [outline] = frameOf(withSensors(sensors))[0].paths;
    expect([outline[0], outline.at(-1)]).toEqual([MIDDLE, MIDDLE]);
    expect([outline[1], outline.at(-2)].map(bearingOf)).toEqual([-half, half]);
  });

  test('is a circle with no spokes where a sensor sees all round', () => {
    const [outline] = frameOf(withSensors({ ActiveRadarSensorComponent: 360, LaserSensorComponent: 180 }))[0]
      .paths;
    expect(outline[0]).toEqual(outline.at(-1));
    for (const [x, y] of outline) expect(Math.hypot(x - 0.5, 2 * (y - 0.25))).toBeCloseTo(0.5, 3);
  });

  test('gives a wedge from the centre to the rim only to a threat that tracks', () => {
    for (const threat of ['radar', 'marking']) expect(frameOf(sensor(2), { threat })).toEqual([]);
    const [[from, centre, to]] = frameOf(sensor(2), { threat: 'locking', heading: 0 })[0].paths;
    expect([bearingOf(from), centre, bearingOf(to)]).toEqual([55 - 15.5, MIDDLE, 55 + 15.5]);
    expect(Math.hypot(from[0] - 0.5, 2 * (from[1] - 0.25))).toBeCloseTo(0.5, 3);
  });

  test('shows threats by what they do', () => {
    const parts = sensor(2, 'rwr', 'lockingThreat', 'missileThreat');
    expect(textsOf(parts, { threat: 'radar' })).toEqual(['rwr']);
    expect(textsOf(parts, { incomingMissile: 1 })).toEqual(['lockingThreat', 'missileThreat']);
  });
});
