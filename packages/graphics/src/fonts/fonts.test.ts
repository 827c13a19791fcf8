import { writeFxy } from '@boresight/formats/testing';
import { describe, expect, it } from 'vitest';
import { fontFiles, glyphOf, hosting } from '../../test/hosting.ts';
import { GAME_FONTS, isKnownFont, loadOutline, measureText, outlineOf, pagesOf } from '../index.ts';

describe('a stand-in', () => {
  const { assets } = hosting();

  it.each(GAME_FONTS)('for %s has an outline for each printable ASCII character', async (name) => {
    const { kind, glyphs } = assets.font(name.toUpperCase());
    const printable = Array.from({ length: 94 }, (_, at) => glyphs.get(0x21 + at));
    await loadOutline(printable[0]);
    expect([kind, printable.filter((glyph) => !outlineOf(glyph))]).toEqual(['stand-in', []]);
  });

  it('for an unknown name is the default font, and says so', () => {
    expect(isKnownFont(assets, 'Nonesuch')).toBe(false);
    expect(measureText(assets, 'Nonesuch', 'iW')).toBe(measureText(assets, 'LucidaConsoleB', 'iW'));
  });
});

describe("a mod's font", () => {
  const SIZES = { Own: { fonts: ['own8', 'own24', 'own12'] } };
  const all = () => ({ ...fontFiles('own8'), ...fontFiles('own12'), ...fontFiles('own24') });

  it('is read in its largest size, in line heights', () => {
    expect(hosting(all(), SIZES).assets.font('Own').glyphs.get(0x41)).toMatchObject({
      page: 'own24-01.paa',
      advance: 0.5,
      left: 0.1,
      top: 0.2,
    });
  });

  it.each([
    ['own24.fxy', undefined, []],
    ['own24.fxy', Buffer.from('BIFo!'), [expect.stringMatching(/^own24\.fxy: /)]],
    ['own24-01.paa', undefined, ['own24-01.paa: this page of a font is missing']],
  ])('falls back on the next size for want of %s', (file, bytes, expected) => {
    const { assets, faults } = hosting({ ...all(), [file]: bytes }, SIZES);
    expect([[...pagesOf(assets.font('Own'))], faults]).toEqual([['own12-01.paa'], expected]);
  });

  it('has a stand-in, with one fault, when none of its files is there', () => {
    const { assets, faults } = hosting({}, SIZES);
    expect([assets.font('Own').kind, assets.font('OWN').kind]).toEqual(['stand-in', 'stand-in']);
    expect(faults).toEqual([expect.stringContaining('none of the files')]);
  });

  it('takes its spacing from the config in the older layout, in widths of an o', () => {
    const fxy = writeFxy({ lineHeight: 8, glyphs: new Map([[0x6f, glyphOf(4)]]) }, 0x101);
    const widthsWith = (family) => {
      const { assets } = hosting(
        { ...fontFiles('own'), 'own.fxy': fxy },
        { Own: { fonts: ['own'], ...family } },
      );
      return [...'o \t'].map((text) => measureText(assets, 'Own', text));
    };
    const [letter, space, tab] = widthsWith({ spaceWidth: 2 });
    expect([space, tab]).toEqual([2 * letter, 2 * letter]);
    expect(widthsWith({ spacing: 0.5 })[0]).toBe(1.5 * letter);
  });
});
