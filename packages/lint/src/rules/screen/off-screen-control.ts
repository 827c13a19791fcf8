import type { Rule } from '../../rule.ts';

/** Formulas that end on the edge miss it by rounding. */
const SLACK_PIXELS = 2;

export const offScreenControl: Rule = {
  code: 'off-screen-control',
  level: 'warning',
  summary: 'A control reaches past the edge of the screen.',
  explanation:
    'It is judged as the display opens, at 1920×1080 with the normal interface size. Place controls from ' +
    "the `safeZone` values, which follow the player's screen. A control that covers the screen from edge " +
    'to edge is left alone. One that lies wholly outside may be parked there for a script, and is only a ' +
    'note.',
  example: `
  class RscText { type = 0; };
  class Panel {
    idd = 1;
    class Controls {
      class Fuel: RscText {
        text = "FUEL";
-       x = "safeZoneX + safeZoneW - 0.1";
+       x = "safeZoneX + safeZoneW - 0.2";
        y = 0.5; w = 0.2; h = 0.05;
      };
    };
  };`,

  *checkScreen({ screen, controls }) {
    for (const { configClass, rect, group, isShown } of controls) {
      // What sticks out of a controls group is scrolled to.
      if (!isShown || group !== undefined || rect.width <= 0 || rect.height <= 0) continue;
      const sides = [
        { name: 'left', past: -rect.x, size: rect.width, room: screen.width },
        { name: 'right', past: rect.x + rect.width - screen.width, size: rect.width, room: screen.width },
        { name: 'top', past: -rect.y, size: rect.height, room: screen.height },
        {
          name: 'bottom',
          past: rect.y + rect.height - screen.height,
          size: rect.height,
          room: screen.height,
        },
      ];
      const side = sides.find(({ past, size, room }) => past > SLACK_PIXELS && size < room - SLACK_PIXELS);
      if (!side) continue;
      const isParked = side.past >= side.size;
      yield {
        span: configClass,
        message: `This control ${isParked ? 'lies beyond' : 'reaches past'} the ${side.name} edge of the screen.`,
        help: `At ${screen.width}x${screen.height} it is ${Math.round(side.past)} pixels out. Place it from the safeZone values.`,
        isDoubtful: isParked,
      };
    }
  },
};
