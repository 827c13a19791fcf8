import { STRINGTABLE_KEY } from '@boresight/config';
import type { ControlFacts } from '@boresight/gui';
import type { Finding, Rule } from '../../rule.ts';
import type { ScreenSubject } from '../../subjects/screen.ts';
import type { Unloaded } from '../../unloaded/unloaded.ts';
import { FONT_MARGIN, unknownText, unknownWidths } from './lettering.ts';

type Rect = ControlFacts['rect'];

/** Formulas that end on the edge miss it by rounding. */
const SLACK_PIXELS = 2;

const EDGES = [
  { name: 'left', side: 'width', past: ({ x }: Rect) => -x },
  { name: 'right', side: 'width', past: ({ x, width }: Rect, screen: Rect) => x + width - screen.width },
  { name: 'top', side: 'height', past: ({ y }: Rect) => -y },
  { name: 'bottom', side: 'height', past: ({ y, height }: Rect, screen: Rect) => y + height - screen.height },
] as const;

export const offScreenControl: Rule = {
  code: 'off-screen-control',
  level: 'warning',
  summary: 'A control draws past the edge of the screen.',
  explanation:
    'It is judged as the display opens, at 1920×1080 with the normal interface size. Place controls from ' +
    "the `safeZone` values, which follow the player's screen. An empty part of a box may stick out, and so " +
    'may a control that covers the screen from edge to edge. It is only a note for a picture, whose rim may ' +
    'be clear, for a control that lies wholly outside or that no display holds, since a script may move it, ' +
    'and where a size comes from something that is not loaded.',
  example: `
  class RscText { type = 0; };
  class Panel {
    idd = 1;
    class Controls {
      class Fuel: RscText {
        text = "FUEL";
        colorBackground[] = {0, 0, 0, 1};
-       x = "safeZoneX + safeZoneW - 0.1";
+       x = "safeZoneX + safeZoneW - 0.2";
        y = 0.5; w = 0.2; h = 0.05;
      };
    };
  };`,

  *checkScreen(subject, unloaded) {
    for (const control of subject.controls) {
      // What sticks out of a controls group is scrolled to.
      if (!control.isShown || control.group !== undefined || control.hasGuessedSize) continue;
      const findings = [...lossesOf(control, subject, unloaded)];
      const surest = findings.find(({ restsOn, isDoubtful }) => !restsOn && !isDoubtful) ?? findings[0];
      if (surest) yield surest;
    }
  },
};

function* lossesOf(control: ControlFacts, subject: ScreenSubject, unloaded: Unloaded): Generator<Finding> {
  const { screen, controls, isLoneControl, project } = subject;
  const { configClass: span, rect } = control;
  const helpFor = (pixels: number): string =>
    `At ${screen.width}x${screen.height} it is ${Math.round(pixels)} pixels out. Place it from the safeZone values.`;
  for (const { name, side, past } of EDGES) {
    const outPixels = past(rect, screen);
    if (outPixels <= SLACK_PIXELS || rect[side] <= 0 || rect[side] >= screen[side] - SLACK_PIXELS) continue;
    const place = side === 'width' ? ['x', 'w'] : ['y', 'h'];
    const unknownPlace = unloaded.valuesOf(span, ...place);
    if (outPixels >= rect[side]) {
      const message = `This control lies beyond the ${name} edge of the screen.`;
      yield { span, message, help: helpFor(outPixels), restsOn: unknownPlace, isDoubtful: true };
      return;
    }
    for (const ink of control.ink()) {
      const lostPixels = past(ink.rect, screen);
      const drawer = controls.find(({ path }) => path === ink.path) ?? control;
      const isText = ink.kind === 'text';
      if (lostPixels <= SLACK_PIXELS || drawer.hasGuessedSize || (isText && showsKey(drawer))) continue;
      // Where more is lost, a narrower or smaller text would be cut too.
      const isNarrowMiss = isText && lostPixels < ink.rect[side] * (1 - 1 / FONT_MARGIN);
      yield {
        span,
        message: `This control reaches past the ${name} edge of the screen.`,
        help: helpFor(lostPixels),
        restsOn:
          unknownPlace ??
          unloaded.valuesOf(drawer.configClass, ...place) ??
          (isNarrowMiss
            ? (unknownText(drawer, unloaded) ?? unknownWidths(drawer, project, unloaded))
            : undefined),
        isDoubtful: isLoneControl || ink.kind === 'picture' || drawer.type === 'unknown type',
      };
    }
  }
}

/** A key that has no text is drawn as it is written, which says nothing about the room that the text needs. */
const showsKey = ({ configClass }: ControlFacts): boolean =>
  STRINGTABLE_KEY.test(configClass.text('text') ?? '');
