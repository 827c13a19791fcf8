import { expect, test } from 'vitest';
import { FormatError, parseProceduralTexture } from './index.ts';

test.each([
  ['#(argb,8,8,3)color(0,1,0,0.5)', { kind: 'color', rgba: [0, 1, 0, 0.5] }],
  ['#(RGB,1,1,1)Color(2,0,0,1,CO)', { kind: 'color', rgba: [1, 0, 0, 1] }],
  ['#(ai,1,1,1)color(1,0,0,1)', { kind: 'color', rgba: [0.299, 0.299, 0.299, 1] }],
  ['#(argb,512,512,1)R2T(cam,1.0)', { kind: 'placeholder', name: 'r2t', arguments: 'cam,1.0' }],
  ['\\demo\\hud.paa', undefined],
])('reads %s', (text, texture) => {
  expect(parseProceduralTexture(text)).toEqual(texture);
});

test.each(['#color(1,1,1,1)', '#(argb,8,8,3)color(1,1,1)', '#(argb,8,8,3)color(1/2,1,1,1)'])(
  'refuses %s',
  (text) => {
    expect(() => parseProceduralTexture(text)).toThrow(FormatError);
  },
);
