import { parseExpression } from '@boresight/config';
import { explainEmpty } from '@boresight/display';
import { describe, expect, test } from 'vitest';
import { displayOf, gated, label, textsOf } from '../../test/displays.ts';
import { canNeverHold } from './never-holds.ts';

const pagesOf = (draw: string) =>
  Object.fromEntries(
    displayOf({ draw })
      .pages()
      .map(({ name, set }) => [name, set]),
  );

describe('pages', () => {
  test.each([
    ['abs(user1 - 4) < 0.5', { user1: 4 }],
    ['(user1 > 3.5) * (user1 < 4.5)', { user1: 4 }],
    ['(user1 >= 4) * (user1 <= 4)', { user1: 4 }],
    ['(user2 + user3) / 2', { user2: 1, user3: 1 }],
    ['1 - on', { on: 0 }],
    ['mgun', { mgun: 1 }],
    ['aamissile * missilelocked', { AAmissile: 1, missileLocked: 1 }],
  ])('%s is opened by %o', (condition, set) => {
    expect(pagesOf(gated('Page', condition))).toEqual({ Page: set });
  });

  test('finds the pages inside a wrapper that always shows, and page 0 among them', () => {
    const pages = gated('Off', 'user1 < 0.5') + gated('Fuel', 'user1 > 0.5');
    expect(pagesOf(`class Power { condition = "on"; ${label('Bezel')} ${pages} };`)).toEqual({
      Off: { user1: 0 },
      Fuel: { user1: 1 },
    });
  });

  test('gives what needs no condition a default page, and nests what lies deeper', () => {
    expect(pagesOf(label('Always') + gated('Gun', 'mgun', gated('Armed', 'user5')))).toEqual({
      Default: {},
      Gun: { mgun: 1 },
      'Gun/Armed': { mgun: 1, user5: 1 },
    });
  });

  test('tells pages of one name apart by the classes round them', () => {
    const station = (name: string, slot: string) => `class ${name} { ${gated('Bomb', slot)} };`;
    const draw =
      label('Wing') + station('Left', 'user1') + station('Right', 'user2') + gated('default', 'user3');
    expect(Object.keys(pagesOf(draw))).toEqual(['Default', 'Left.Bomb', 'Right.Bomb', 'Draw.default']);
  });

  test('between them show every element that can show', () => {
    const options = Array.from({ length: 20 }, (_, n) =>
      gated(`G${n}`, `abs(user${2 + (n % 4)} - ${n}) < 0.5`),
    );
    const draw = gated('Page', 'user1', options.join(''));
    const shown = new Set(
      displayOf({ draw })
        .pages()
        .flatMap((page) => textsOf({ draw }, page.set)),
    );
    expect(shown.size).toBe(21);
  });

  test('reports what no state reveals, also where sources exclude each other', () => {
    const draw =
      gated('Never', '(user1 > 4) * (user1 < 3)') + gated('Page', 'user1 > 2', gated('Low', 'user1 < 1'));
    expect(displayOf({ draw }).unreachable()).toEqual(['Draw/Never/NeverLabel', 'Draw/Page/Low/LowLabel']);
  });
});

describe('opening', () => {
  const paged = gated('Menu', 'abs(user1 - 2) < 0.5') + gated('Fuel', 'abs(user1 - 4) < 0.5');
  const tinted = `color[] = {"user3", "user4", "user5"}; alpha = "user6"; ${label('A')}`;

  test('takes the first full page of a blank display, and says so', () => {
    const { set, guesses } = displayOf({ draw: paged }).complete({});
    expect(set).toEqual({ user1: 2 });
    expect(guesses).toEqual([expect.stringContaining('user1=2')]);
  });

  test('hangs something on each station of a stores page', () => {
    const station = (n: number) =>
      [1, 2].map((store) => gated(`S${n}_${store}`, `abs(user${n} - ${store}) < 0.5`));
    const draw = label('Wing') + [1, 2, 3, 4].flatMap(station).join('');
    expect(displayOf({ draw }).complete({}).set).toEqual({ user1: 1, user2: 1, user3: 1, user4: 1 });
  });

  test.each([
    ['a height below the ground', gated('Low', 'altitudeAGL < 150 * (AoA < -20)')],
    ['a stall', gated('Buffet', 'stall')],
    ['a page named as a warning', gated('EngFail', 'user5')],
    ['a page inside such a class', `class CAUTIONS { ${gated('Oil', 'user5')} };`],
    ['a page that blinks', gated('Pull', 'user5', 'blinkingPattern[] = {0.2, 0.2};')],
    [
      'a page that holds nothing but a warning',
      `class Lamp { condition = "user5"; class Flash { blinkingPattern[] = {0.2, 0.2}; ${label('Lit')} }; };`,
    ],
    ['a red page', gated('Cross', 'user5', 'color[] = {1, 0, 0, 1};')],
  ])('never takes %s', (_, warning) => {
    expect(displayOf({ draw: warning }).complete({})).toEqual({ set: {}, guesses: [] });
    expect(displayOf({ draw: warning + paged }).complete({}).set).toEqual({ user1: 2 });
  });

  test('takes a page that holds a warning among other things', () => {
    const page = `class Engine { condition = "user5"; ${label('Rpm')} class Warn { ${label('Hot')} }; };`;
    expect(displayOf({ draw: page }).complete({}).set).toEqual({ user5: 1 });
  });

  test('does not take a name that only holds the letters of a warning for one', () => {
    expect(displayOf({ draw: gated('DefaultInstall', 'user5') }).complete({}).set).toEqual({ user5: 1 });
  });

  test('leaves a chosen page alone, even a blank one', () => {
    expect(displayOf({ draw: paged }).complete({ USER1: 9 })).toEqual({ set: { USER1: 9 }, guesses: [] });
  });

  test('guesses opaque green', () => {
    expect(displayOf({ draw: tinted }).complete({}).set).toEqual({ user4: 1, user6: 1 });
  });

  test('keeps what was given, and the defaults of the vehicle', () => {
    expect(displayOf({ draw: tinted }).complete({ user3: 1, user6: 0 }).set).toEqual({ user3: 1, user6: 0 });
    const vehicle = 'defaultUserMFDvalues[] = {0, 0, 0, 1, 0, 0, 0.4};';
    expect(displayOf({ draw: tinted, vehicle }).complete({}).set).toEqual({});
  });

  test('overrides defaults with which nothing shows', () => {
    const vehicle = 'defaultUserMFDvalues[] = {0, 0, 0, 1, 0, 0, 0};';
    expect(displayOf({ draw: tinted, vehicle }).complete({}).set).toEqual({ user6: 1 });
  });

  test('names the condition that keeps a display empty', () => {
    const display = displayOf({ draw: paged });
    expect(explainEmpty(display, { set: { user1: 9 }, timeSeconds: 0 })).toMatch(/^Draw\/Menu: .*user1 = 9/);
  });
});

test('reveal changes only the keys that hide an element, its alpha included', () => {
  const draw = gated('Page', 'user1 > 2', `class Faint { alpha = "user7"; ${label('A')} };`);
  const display = displayOf({ draw });
  expect(display.reveal('Draw/Page/Faint/A', { user1: 1, pitch: 5 })).toEqual({ user1: 3, user7: 1 });
  expect(display.reveal('Elsewhere', {})).toBeUndefined();
});

test.each([
  ['(user1 > 4) * (user1 < 3)', true],
  ['0.5', true],
  ['mgun * (1 - mgun)', true],
  ['(user1 > 4) * (user1 < 4.1)', false],
  ['(user1 > 4) * (user2 < 3)', false],
])('"%s" can never hold: %s', (text, expected) => {
  const parsed = parseExpression(text);
  expect(canNeverHold(parsed.ok ? [parsed.expression] : [])).toBe(expected);
});
