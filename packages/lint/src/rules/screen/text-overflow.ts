import { STRINGTABLE_KEY } from '@boresight/config';
import type { Rule } from '../../rule.ts';
import { FONT_MARGIN, unknownText, unknownWidths } from './lettering.ts';

const SURE_EXCESS = 1.1;
/** A smaller control waits for a script to lay it out. */
const LEAST_SIDE_PIXELS = 4;

export const textOverflow: Rule = {
  code: 'text-overflow',
  level: 'warning',
  summary: 'A control has no room for its text.',
  explanation:
    'The game cuts the text off. It is measured as the display opens, at 1920×1080 with the normal ' +
    'interface size, in the chosen `--language`. It is only a note if less than a tenth is too much, if a size ' +
    'comes from a class that is not loaded, or if the font is a stand-in and the text is less than half as ' +
    'large again as its room. A stringtable key that has no text is not measured.',
  example: `
  class RscText { type = 0; };
  class Panel {
    idd = 1;
    class Controls {
      class Fuel: RscText {
        text = "FUEL REMAINING";
        sizeEx = 0.04;
-       x = 0.4; y = 0.5; w = 0.1; h = 0.05;
+       x = 0.4; y = 0.5; w = 0.3; h = 0.05;
      };
    };
  };`,

  *checkScreen({ project, controls }, unloaded) {
    for (const control of controls) {
      const { configClass, overflow, isShown, rect, hasGuessedSize, textures } = control;
      if (!overflow || !isShown || Math.min(rect.width, rect.height) < LEAST_SIDE_PIXELS) continue;
      const { text, dimension, neededPixels, availablePixels } = overflow;
      if (hasGuessedSize || STRINGTABLE_KEY.test(text)) continue;
      // Lines wrap at the width, so their height rests on it too.
      const sides = dimension === 'width' ? ['w'] : ['w', 'h'];
      const missingImages = textures.filter((texture) => !project.workspace.findAsset(texture));
      yield {
        span: configClass,
        message: `This control's text is too ${dimension === 'width' ? 'wide' : 'tall'} for it.`,
        help: `It needs ${Math.round(neededPixels)} pixels and has ${Math.round(availablePixels)}. Enlarge the control, or make the text smaller.`,
        restsOn:
          unloaded.valuesOf(configClass, ...sides) ??
          unknownText(control, unloaded) ??
          missingImages.map((image) => unloaded.file(image, configClass)).find(Boolean) ??
          (neededPixels < availablePixels * FONT_MARGIN
            ? unknownWidths(control, project, unloaded)
            : undefined),
        isDoubtful: neededPixels < availablePixels * SURE_EXCESS,
      };
    }
  },
};
