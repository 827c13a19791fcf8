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

  test('shows threats by what they do', () => {
    const parts = sensor(2, 'rwr', 'lockingThreat', 'missileThreat');
    expect(textsOf(parts, { threat: 'radar' })).toEqual(['rwr']);
    expect(textsOf(parts, { incomingMissile: 1 })).toEqual(['lockingThreat', 'missileThreat']);
  });
});
