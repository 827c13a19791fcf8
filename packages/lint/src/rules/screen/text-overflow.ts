import type { Rule } from '../../rule.ts';

const SURE_EXCESS = 1.1;
/** A smaller control waits for a script to lay it out. */
const LEAST_SIDE_PIXELS = 4;

export const textOverflow: Rule = {
  code: 'text-overflow',
  level: 'warning',
  summary: 'A control has no room for its text.',
  explanation:
    'The game cuts the text off. It is measured as the display opens, at 1920×1080 with the normal ' +
    "interface size, in the chosen `--language`. Stand-ins for the game's fonts are not exact, so less " +
    'than a tenth too much is only a note.',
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

  *checkScreen({ controls }) {
    for (const { configClass, overflow, isShown, rect } of controls) {
      if (!overflow || !isShown || Math.min(rect.width, rect.height) < LEAST_SIDE_PIXELS) continue;
      const { dimension, neededPixels, availablePixels } = overflow;
      yield {
        span: configClass,
        message: `This control's text is too ${dimension === 'width' ? 'wide' : 'tall'} for it.`,
        help: `It needs ${Math.round(neededPixels)} pixels and has ${Math.round(availablePixels)}. Enlarge the control, or make the text smaller.`,
        isDoubtful: neededPixels < availablePixels * SURE_EXCESS,
      };
    }
  },
};
