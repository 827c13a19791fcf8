import { expect, test } from 'vitest';
import { didYouMean } from './did-you-mean.ts';

test.each([
  ['widht', ['width', 'height'], 'width', true],
  ['usr12', ['user12'], 'user12', true],
  ['Bane', ['Bone', 'Bank'], 'Bone', false],
  ['Pylon3', ['Pylon1'], 'Pylon1', false],
  ['HUD_L', ['HUD_R'], 'HUD_R', false],
  ['hud_bl', ['hud_br'], 'hud_br', false],
  ['GunL', ['GunR'], 'GunR', false],
])('takes %s among %j for %s', (written, names, meant, isSure) => {
  expect(didYouMean(written, names)?.correction).toEqual({ written, meant, isSure });
});
