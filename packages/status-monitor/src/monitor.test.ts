import { hasGlyph, type ItemJson, measureText } from '@boresight/graphics';
import { describe, expect, test } from 'vitest';
import { configOf, draw, LAYOUTS, monitorOf } from '../test/frames.ts';
import { monitorItems, panelOnScreen, readsSlots } from './index.ts';

const NORMAL = [0.35, 0.76, 1, 1];
const ABNORMAL = [1, 0.82, 0.25, 1];
const CRITICAL = [1, 0.35, 0.47, 1];
const OUT_OF_RANGE = [0.3, 0.3, 0.3, 1];

const toSrgb = ({ color }: ItemJson) =>
  color
    .map((part, at) =>
      at === 3 ? part : part <= 0.0031308 ? 12.92 * part : 1.055 * part ** (1 / 2.4) - 0.055,
    )
    .map((part) => Number(part.toFixed(3)));
const at = (items: ItemJson[], path: string) => items.find(({ element }) => element === `Draw/${path}`)!;
const texts = (items: ItemJson[]) => items.filter((item) => item.kind === 'text');
const inCells = ([x, y]: readonly number[]) => [x! * 10, y! * 11].map((cells) => Number(cells.toFixed(3)));

/** The first row of the default layout, as a player would describe it. */
function pillOf(items: ItemJson[]) {
  const inside = items.filter(({ element }) => !/\/(Fill|Rim|Name)\b/.test(element));
  const icons = inside.filter(({ kind }) => kind !== 'text').map(({ element }) => element.split('/')[2]);
  return [toSrgb(at(items, 'Row0/Rim/Shape')), ...new Set(icons), ...texts(inside).map(({ text }) => text)];
}

describe.each([
  ['regular', 'Heart', 'SmallCross'],
  ['tl', 'Distance', 'Distance'],
])('the %s monitor', (variant, beating, stopped) => {
  const frame = (unit: object, settings = {}, layout = LAYOUTS.pills) =>
    draw(monitorOf({ variant, settings, units: [{ name: 'A', distance: 42.9, ...unit }] }), 0, layout);
  const pill = (unit: object, settings = {}) => pillOf(frame(unit, settings));
  const reading = (pulse: string, distance = '42m') => (variant === 'tl' ? distance : pulse);

  test.each([
    [0.5, ABNORMAL, '0'],
    [59.99, ABNORMAL, '59'],
    [60, NORMAL, '60'],
    [85.9, NORMAL, '85'],
    [130, NORMAL, '130'],
    [130.01, ABNORMAL, '130'],
    [999, ABNORMAL, '999'],
  ])('a pulse of %d', (heartRate, color, number) => {
    const expected = [color, beating, reading(number)];
    expect(pill({ heartRate })).toEqual(expected);
    expect(pill({ heartRate }, { showCross: true, showOutOfRange: true })).toEqual(expected);
  });

  test.each([false, true])('no pulse, with showOutOfRange %s', (showOutOfRange) => {
    expect(pill({ heartRate: 0 }, { showOutOfRange })).toEqual([CRITICAL, stopped, reading('0')]);
    expect(pill({ heartRate: 0 }, { showOutOfRange, showCross: true })).toEqual([CRITICAL, 'LargeCross']);
  });

  test.each([
    [undefined, 100],
    [0, 0],
    [99, 99],
    [1000, 1000],
  ])('the range %s ends at %d m', (range, distance) => {
    expect(pill({ heartRate: 80, distance }, { range })).toEqual([
      NORMAL,
      beating,
      reading('80', `${distance}m`),
    ]);
    expect(pill({ heartRate: 80, distance: distance + 0.01 }, { range })).toEqual([CRITICAL, 'LargeCross']);
  });

  test.each([
    [80, false],
    [0, false],
    [0, true],
  ])('out of range hides a pulse of %d, with showCross %s', (heartRate, showCross) => {
    const unit = { heartRate, distance: 100.01 };
    expect(pill(unit, { showCross })).toEqual([CRITICAL, 'LargeCross']);
    expect(pill(unit, { showCross, showOutOfRange: true })).toEqual([OUT_OF_RANGE, 'NoSignal']);
  });

  test('the cards follow the same rules', () => {
    const card = (unit: object, settings = {}) => {
      const items = frame(unit, settings, LAYOUTS.cards);
      return [toSrgb(at(items, 'Card0/Stripe/Shape')), texts(items)[1]!.text];
    };
    expect(card({ heartRate: 60 })).toEqual([NORMAL, reading('60')]);
    expect(card({ heartRate: 131 })).toEqual([ABNORMAL, reading('131')]);
    expect(card({ heartRate: 0 })).toEqual([CRITICAL, reading('0')]);
    expect(card({ distance: 101 })).toEqual([CRITICAL, 'NO READING']);
    expect(card({ distance: 101 }, { showOutOfRange: true })).toEqual([OUT_OF_RANGE, 'TOO FAR']);
  });

  test('the widest number stays between the icon and the rim', () => {
    for (const distance of [99, 100, 1000]) {
      const [{ text, font, pos, right }] = texts(frame({ heartRate: 888, distance }, { range: 1000 })) as [
        never,
      ];
      const cells = measureText(LAYOUTS.pills.assets, font, text) * (right[0] - pos[0]) * 10;
      expect(cells).toBeLessThanOrEqual(1.5);
    }
  });
});

test('each of the six colours reaches what it names, with its opacity', () => {
  const colors = {
    text: [0.1, 0.2, 0.3, 0.9],
    normal: [0.02, 0.3, 0.4, 0.8],
    abnormal: [0.3, 0.4, 0.5, 0.7],
    critical: [0.4, 0.5, 0.6, 0.6],
    outOfRange: [0.5, 0.6, 0.7, 0.5],
    heart: [0.6, 0.7, 0.8, 0.4],
  };
  const units = [{ name: 'A' }, { heartRate: 30 }, { heartRate: 0 }, { distance: 500 }];
  const items = draw(monitorOf({ settings: { colors, showOutOfRange: true }, units }));
  const colorAt = (path: string) => toSrgb(at(items, path));
  expect([0, 1, 2, 3].map((row) => colorAt(`Row${row}/Rim/Shape`))).toEqual([
    colors.normal,
    colors.abnormal,
    colors.critical,
    colors.outOfRange,
  ]);
  expect(colorAt('Row0/Heart/Shape')).toEqual(colors.heart);
  for (const path of ['Row0/Name', 'Row0/Pulse/Number', 'Row2/SmallCross/Shape', 'Row3/NoSignal/Bars'])
    expect(colorAt(path)).toEqual(colors.text);
  expect(colorAt('Row1/Fill/Shape')[2]).toBeCloseTo(0.8 * 0.5, 1);
});

describe('rows', () => {
  const squadOf = (count: number) => ({
    units: Array.from({ length: count }, (_, row) => ({ name: `U${row}`, heartRate: 70 + row })),
  });

  test.each([
    [0, 0],
    [1, 1],
    [8, 8],
    [9, 8],
  ])('%d units get %d, from the bottom up', (count, rows) => {
    const items = draw(monitorOf(squadOf(count)));
    expect(items.filter(({ element }) => element.includes('Rim'))).toHaveLength(rows);
    expect(texts(items)).toHaveLength(3 * rows);
    for (let row = 0; row < rows; row++) {
      const top = 11 - 1.35 * (row + 1);
      const [number, , name] = texts(items).filter(({ element }) => element.includes(`Row${row}`));
      expect([name!.text, number!.text]).toEqual([`U${row}`, `${70 + row}`]);
      expect(inCells(number!.pos)).toEqual([1.55, expect.closeTo(top + 0.225)]);
      expect(inCells(number!.down)).toEqual([1.55, expect.closeTo(top + 1.025)]);
    }
  });

  test.each(['Пулемётчик', 'Τραυματιοφορέας', 'Łącznościowiec', '007', '"%1" $STR_x', 'W'.repeat(200)])(
    'the name %s is drawn as it is, and cut off at 9.9 cells',
    (name) => {
      const item = texts(draw(monitorOf({ units: [{ name }] }))).at(-1)!;
      expect(item.text).toBe(name);
      expect(item.clip[2]).toBeCloseTo(0.99);
      expect([...name].filter((letter) => !hasGlyph(LAYOUTS.pills.assets, item.font, letter))).toEqual([]);
    },
  );
});

describe('sampling', () => {
  const pulseAt = (updateInterval: number | undefined, timeSeconds: number, time: number) => {
    const units = [{ heartRate: 80, casualty: { preset: 'Arrest', time } }];
    return pillOf(draw(monitorOf({ settings: { updateInterval }, units }), timeSeconds)).at(-1);
  };

  test.each([
    [undefined, 1, 5],
    [5, 5, 5],
    [10, 10.01, 20],
    [0.1, 0.25, 0.3],
    [0, 1.234, 1.234],
  ])('every %s s, an arrest at %d s shows at %d s', (interval, arrestAt, shownAt) => {
    expect(pulseAt(interval, shownAt - 0.001, arrestAt)).toBe('80');
    expect(pulseAt(interval, shownAt, arrestAt)).toBe('0');
  });
});

describe('items', () => {
  const config = configOf(`class CfgWeapons {
    class Map {};
    class Pulse { AFL_isMonitor = 1; };
    class Leader: Pulse { AFL_isMonitor = 2; };
    class Heir: Leader {};
    class Broken: Pulse { AFL_isMonitor = 0; };
  };`);

  test('are monitors by their own or an inherited AFL_isMonitor', () => {
    expect(Object.fromEntries(monitorItems(config))).toEqual({ Pulse: 'regular', Leader: 'tl', Heir: 'tl' });
  });

  test.each([
    [['pulse'], ['80']],
    [['Map', 'Heir'], ['0m']],
    [['Leader', 'Pulse'], ['80']],
  ])('%j shows %j', (items, shown) => {
    expect(texts(draw(monitorOf({ items, units: [{}] }, config))).map(({ text }) => text)).toEqual(shown);
  });

  test.each([[[]], [['Map', 'Broken']]])('%j shows nothing', (items) => {
    expect(draw(monitorOf({ items, units: [{ name: 'A' }] }, config))).toEqual([]);
  });
});

describe.each(Object.entries(LAYOUTS))('the layout %s', (_, layout) => {
  test("has no faults, and reads nothing but the monitor's slots", () => {
    const given = Object.keys(monitorOf({ units: [] }).stateAt(0)).map((key) => key.toLowerCase());
    expect(given.filter((key) => !key.includes('text'))).toHaveLength(50);
    for (const display of layout.displays) {
      expect(display.diagnostics()).toEqual([]);
      expect(readsSlots(display)).toBe(true);
      const read = display.inputs().map(({ key }) => key.toLowerCase());
      expect(read.filter((key) => !given.includes(key) && key !== 'placeholders')).toEqual([]);
    }
    expect(layout.workspace.diagnostics).toEqual([]);
  });

  test('starts from the default colours when no squad drives it', () => {
    const driven = monitorOf({ units: [] }).stateAt(0);
    const values = layout.displays[0]!.read({ set: {}, timeSeconds: 0 });
    for (let slot = 0; slot < 24; slot++)
      expect(values[`user${slot}`]).toBeCloseTo(Number(driven[`user${slot}`]), 3);
  });
});

test.each([
  [1920, 1080, 0.7, 30.24],
  [3440, 1440, 0.55, 31.68],
  [1600, 1200, 0.7, 28],
])('on %d x %d at size %d, a cell is %d px', (width, height, size, cell) => {
  expect(panelOnScreen({ width, height }, size)).toEqual({
    left: expect.closeTo(cell / 2),
    top: expect.closeTo(height - 21 * cell),
    height: expect.closeTo(11 * cell),
  });
});
