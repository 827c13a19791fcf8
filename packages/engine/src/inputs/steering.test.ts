import { STATE_KEYS } from '@boresight/display';
import { SOURCES } from '@boresight/parser';
import { describe, expect, test } from 'vitest';
import { instrumentsIn } from '../sources/testing.ts';
import { steeringKeysOf } from './steering.ts';

describe('steeringKeysOf', () => {
  test('adds the head for a source that follows the view', () => {
    expect(steeringKeysOf('horizonToView')).toEqual(['pitch', 'roll', 'headYaw', 'headPitch']);
    expect(steeringKeysOf('[y]TurretWorld')).toContain('turretPitch');
    expect(steeringKeysOf('user3')).toEqual([]);
  });

  const base = {
    pitch: 5,
    roll: 10,
    vspeed: 3,
    turretYaw: 9,
    targetSpeed: 20,
    pilotCameraLock: 1,
    weaponKind: 'rocket',
  };
  const texts = { clock: ['01:02:03'], date: ['2000-01-01'] };
  const steered = new Set(SOURCES.map(({ name }) => name).filter((name) => steeringKeysOf(name).length > 0));

  test.each([...steered])('each key given for %s moves it', (name) => {
    const readIn = (set) => {
      const instruments = instrumentsIn({ ...base, ...set }, { isHelmet: true });
      return `${instruments.read(name)} ${instruments.text({ name: name.toLowerCase() }, '%c')?.()}`;
    };
    const idle = steeringKeysOf(name).filter((key) => {
      const { choices, range } = STATE_KEYS.find((entry) => entry.key === key)!;
      const values = choices ?? texts[key] ?? [...range!, range![1] / 3];
      return values.every((value) => readIn({ [key]: value }) === readIn({}));
    });
    expect(idle).toEqual([]);
  });
});
