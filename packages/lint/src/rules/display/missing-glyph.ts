import { hasGlyph } from '@boresight/graphics';
import type { Rule } from '../../rule.ts';
import { spanOf } from '../../subjects/written.ts';

const MOST_NAMED = 5;

export const missingGlyph: Rule = {
  code: 'missing-glyph',
  level: 'warning',
  summary: 'A static text holds a character that its font lacks.',
  explanation:
    "The character is not drawn as written. A font of the project's own is judged by its `.fxy` file. For " +
    "the game's fonts, unless the game is loaded, only the stand-in can be asked, so that is only a " +
    'note.',
  example: `
  class CfgFontFamilies { class Capitals { fonts[] = {"capitals"}; }; }; // has A to Z
  class HUD {
    font = "Capitals";
    class Bones {};
    class Draw {
      class Label {
        type = text;
        source = static;
-       text = "Arm";
+       text = "ARM";
        pos[] = {{0.2, 0.5}, 1}; right[] = {{0.25, 0.5}, 1}; down[] = {{0.2, 0.55}, 1};
      };
    };
  };`,

  *checkDrawing({ project: { assets }, display, elements }, unloaded) {
    // A pylon icon takes the font of whichever display shows it.
    if (!display) return;
    for (const { node, configClass } of elements) {
      if (node.type !== 'text' || node.reading.source?.name !== 'static') continue;
      const { kind } = assets.font(node.font);
      const lacked = [...new Set(node.text)].filter((character) => !hasGlyph(assets, node.font, character));
      if (kind === 'unknown' || lacked.length === 0) continue;
      yield {
        span: spanOf(configClass, 'text'),
        message: `The font ${node.font} ${kind === 'bitmap' ? 'lacks' : 'may lack'} ${lacked.slice(0, MOST_NAMED).map(describe).join(', ')}.`,
        help: 'Use another character or font, or draw the shape with lines.',
        restsOn:
          unloaded.glyphsOf(node.font, assets.font(node.font)) ?? unloaded.valuesOf(configClass, 'text'),
      };
    }
  },
};

const describe = (character: string): string =>
  `"${character}" (U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')})`;
