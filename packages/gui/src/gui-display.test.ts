import { describe, expect, it } from 'vitest';
import { control, dialogOf, FILLED, sized } from '../test/screens.ts';

const still = (set = {}, timeSeconds = 0) => ({ set, timeSeconds });
const inspect = (body, set = {}) => dialogOf(control('Text', body)).inspect('controls/it', still(set));
const factsOf = (base, body) => dialogOf(control(base, body)).layoutFacts().controls[0];

describe('inspecting', () => {
  it('gives the key, the place and the text of a control', () => {
    expect(Object.fromEntries(inspect('idc = 7; text = "a"; fade = 0.25;').values)).toMatchObject({
      type: 'static',
      'state key': 'It',
      idc: '7',
      pixels: '100, 200, 300, 100',
      opacity: '0.75',
      text: 'a',
    });
  });

  it.each([
    ['text = "a";', undefined],
    ['text = "a"; show = 0;', 'show is 0'],
    ['text = "a"; fade = 1;', 'fade is 1'],
    ['text = "a"; w = 0;', 'it has no width or no height'],
    ['text = "a"; x = 5;', 'it lies off the screen'],
    ['', 'it has no text or colour to show'],
  ])('says of { %s } why it is unseen', (body, reason) => {
    expect(inspect(body).hiddenBy?.reason).toBe(reason);
  });

  it('leads from a copy to its class', () => {
    const dialog = dialogOf(control('ControlsGroup'), {}, 'class Row: RscText { w = 1; };');
    expect(
      ['Controls/It#2', 'Controls/It/Row#1', 'Nothing'].map((path) => dialog.classAt(path)?.path),
    ).toEqual(['Dialog/Controls/It', 'Row', undefined]);
  });
});

it('draws again only for a state or a time that it reads', () => {
  const dialog = dialogOf(control('Text', FILLED));
  const { revision } = dialog.draw(still());
  expect(dialog.draw(still({ pitch: 5 }, 3)).revision).toBe(revision);
  expect(dialog.draw(still({ 'It.fade': 0.5 })).revision).toBeGreaterThan(revision);
});

describe('the facts for lints', () => {
  it.each([
    ['a'.repeat(29), '', undefined],
    ['a'.repeat(30), '', { dimension: 'width', neededPixels: 300 }],
    ['a'.repeat(30), 'style = 2;', undefined],
    ['a', 'h = "10 * pixelH";', { dimension: 'height', neededPixels: 12 }],
    [String.raw`a\n`.repeat(5), 'style = 16;', undefined],
    [String.raw`a\n`.repeat(6), 'style = 16;', { dimension: 'height', availablePixels: 100 }],
  ])('tell whether %s overflows { %s }', (text, body, overflow) => {
    const near = Object.entries(overflow ?? {}).map(([key, value]) => [
      key,
      key === 'dimension' ? value : expect.closeTo(value, 2),
    ]);
    expect(factsOf('Text', `text = "${text}"; ${body}`).overflow).toEqual(
      overflow && expect.objectContaining(Object.fromEntries(near)),
    );
  });

  const inkOf = (base, body) =>
    factsOf(base, body)
      .ink()
      .map(({ kind, rect }) => [kind, ...[rect.x, rect.y, rect.width, rect.height].map(Math.round)]);
  const OUTSIDE = 'x = "safeZoneX + 2000 * pixelW";';

  it('give the ink of a control, also off the screen', () => {
    expect(inkOf('Text', `${OUTSIDE} ${FILLED} text = "abcd"; style = 1;`)).toEqual([
      ['shape', 2000, 200, 300, 100],
      ['text', 2252, 244, 40, 12],
    ]);
    expect(inkOf('PictureKeepAspect', `${OUTSIDE} text = "a.paa";`)).toEqual([
      ['picture', 2050, 200, 200, 100],
    ]);
    expect(inkOf('Text', OUTSIDE)).toEqual([]);
  });

  it('give the ink in a group, as far as the group lets it through', () => {
    const held = `class Controls { class In: RscText { ${sized(900, 10)} ${FILLED} }; class Hidden: In { show = 0; }; };`;
    expect(inkOf('ControlsGroup', `${OUTSIDE} ${held}`)).toEqual([['shape', 2000, 200, 300, 10]]);
  });

  it.each([
    ['', false],
    ['w = "WIDTH";', true],
    [`x = "getNumber (configFile >> 'Theirs' >> 'x')";`, true],
    [`x = "profileNamespace getVariable ['x', 0]";`, false],
  ])('tell whether the size of { %s } is a guess', (body, isGuess) => {
    expect(factsOf('Text', body).hasGuessedSize).toBe(isGuess);
  });
});
