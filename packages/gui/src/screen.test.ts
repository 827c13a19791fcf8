import { parseInterfaceSize, parseResolution, Screen } from '@boresight/display';
import { describe, expect, it } from 'vitest';
import { dialogOf, drawn, FILLED } from '../test/screens.ts';
import { screenValues } from './config/screen-commands.ts';

const near = (values) => values.map((value) => expect.closeTo(value, 5));
const read = (screen, ...names) => names.map((name) => screenValues(screen).get(name.toLowerCase()));

it.each([
  [1920, 1080, 0.47, [-0.91844, -0.56383, 2.836879, 2.12766, 8]],
  [1920, 1080, 0.55, [-0.712121, -0.409091, 2.424242, 1.818182, 8]],
  [1920, 1080, 0.7, [-0.452381, -0.214286, 1.904762, 1.428571, 12]],
  [1920, 1080, 0.85, [-0.284314, -0.088235, 1.568627, 1.176471, 16]],
  [1920, 1080, 1, [-0.166667, 0, 1.333333, 1, 16]],
  [2560, 1440, 0.7, [-0.452381, -0.214286, 1.904762, 1.428571, 16]],
  [3840, 2160, 0.7, [-0.452381, -0.214286, 1.904762, 1.428571, 24]],
  [1920, 1200, 0.7, [-0.357143, -0.214286, 1.714286, 1.428571, 16]],
  [1600, 1200, 0.7, [-0.214286, -0.214286, 1.428571, 1.428571, 16]],
  [3440, 1440, 0.7, [-0.779762, -0.214286, 2.559524, 1.428571, 16]],
])('%ix%i at %f has its safe zone and pixel grid', (width, height, size, values) => {
  const screen = new Screen({ width, height }, size);
  expect(read(screen, 'safeZoneX', 'safeZoneY', 'safeZoneW', 'safeZoneH', 'pixelGrid')).toEqual(near(values));
  expect(read(screen, 'safeZoneXAbs', 'safeZoneWAbs')).toEqual(near([values[0], values[2]]));
});

it('gives the pixel, the unscaled grids and getResolution', () => {
  const screen = new Screen({ width: 1920, height: 1080 }, 0.55);
  expect(read(screen, 'pixelW', 'pixelH', 'pixelGridBase', 'pixelGridNoUIScale')).toEqual(
    near([1 / 792, 1 / 594, 18, 16]),
  );
  expect(read(screen, 'getResolution')[0]).toEqual(near([1920, 1080, 792, 594, 16 / 9, 0.55]));
});

it.each([
  ['1920x1080', 'normal', [456, 162, 1464, 918]],
  ['1920x1080', 'small', [564, 243, 1356, 837]],
  ['1920x1080', 'Very Large', [240, 0, 1680, 1080]],
  ['1600x1200', 'normal', [240, 180, 1360, 1020]],
  ['3440x1440', 'normal', [1048, 216, 2392, 1224]],
  ['1280x1024', 'veryLarge', [0, 32, 1280, 992]],
])('%s at %s has 0 to 1 in a 4:3 box', (screen, interfaceSize, pixels) => {
  const box = dialogOf(`class It: RscText { x = 0; y = 0; w = 1; h = 1; ${FILLED} };`);
  expect(drawn(box, { screen, interfaceSize })[0].box).toEqual(pixels);
});

describe('three monitors', () => {
  const bands = dialogOf(`class Middle: RscText { x = "safeZoneX"; w = "safeZoneW"; ${FILLED} };
    class All: Middle { x = "safeZoneXAbs"; w = "safeZoneWAbs"; };`);
  const spans = (set) => drawn(bands, set).map(({ box }) => [box[0], box[2]].join());

  it.each([
    [{ screen: '5760x1080', monitors: 3 }, ['1920,3840', '0,5760']],
    [{ Monitors: '3' }, ['1920,3840', '0,5760']],
    [{ screen: '7680x1440', monitors: 3 }, ['2560,5120', '0,7680']],
    [{ screen: '5760x1080' }, ['0,5760', '0,5760']],
  ])('%j has the safe zone and the absolute one at %j', (set, pixels) => {
    expect(spans(set)).toEqual(pixels);
  });

  it('have the safe zone of the middle one alone, also where it is narrower than 4:3', () => {
    const zone = (screen) => read(screen, 'safeZoneX', 'safeZoneY', 'safeZoneW', 'safeZoneH');
    expect(zone(new Screen({ width: 3840, height: 1024 }, 0.7, 3))).toEqual(
      near(zone(new Screen({ width: 1280, height: 1024 }, 0.7))),
    );
  });

  it('are offered as an input, with resolutions to match', () => {
    const situation = { set: { monitors: 3 }, timeSeconds: 0 };
    const choicesOf = (wanted) =>
      bands
        .inputs(situation)
        .find(({ key }) => key === wanted)
        .choices.map(({ value }) => value);
    expect(choicesOf('monitors')).toEqual([1, 3]);
    expect(choicesOf('screen')).toContain('5760x1080');
    expect(bands.read(situation)).toMatchObject({ monitors: 3, screen: '5760x1080' });
  });

  it('cannot be two', () => {
    expect(bands.checkState({ monitors: 2 })).toMatchObject([
      { message: '"monitors" takes 1 or 3, not "2"' },
    ]);
  });
});

it('reads resolutions and interface sizes as people type them', () => {
  const size = { width: 800, height: 600 };
  expect(['800x600', ' 800 × 600 ', '800X600'].map(parseResolution)).toEqual([size, size, size]);
  expect(['800', '0x600', '16385x600', '8.5x6'].filter(parseResolution)).toEqual([]);
  expect(['very-small', 'LARGE', 0.6].map(parseInterfaceSize)).toEqual([0.47, 0.85, 0.6]);
  expect(['huge', 0, 3, ''].filter(parseInterfaceSize)).toEqual([]);
});
