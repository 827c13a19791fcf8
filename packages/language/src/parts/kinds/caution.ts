import { definePart } from '../part.ts';
import { choice, length, number, place, text } from '../settings.ts';
import { box, widthOfText } from '../shapes.ts';

const CAUSES = {
  Stall: { words: 'STALL', condition: 'stall', sample: { stall: 1 } },
  'Low fuel': { words: 'LOW FUEL', condition: 'fuel < 0.15', sample: { fuel: 0.1 } },
  'Incoming missile': { words: 'MISSILE', condition: 'incomingMissile', sample: { incomingMissile: 1 } },
  'Ground ahead': {
    words: 'PULL UP',
    condition: '(vspeed < -10) * (altitudeAGL + 5 * vspeed < 0)',
    sample: { vspeed: -40, altitudeAGL: 100 },
  },
  'User value 2': { words: 'CAUTION', condition: 'user2', sample: { user2: 1 } },
};
const COLORS = { Amber: [1, 0.45, 0.01, 1], Red: [1, 0.04, 0.02, 1], "The display's": undefined };
const SHARE_LIT = 2 / 3;

export const caution = definePart({
  name: 'Caution',
  title: 'Blinking caution',
  summary: 'Boxed words that blink while their condition holds.',
  settings: {
    cause: choice('When', CAUSES, 'Stall'),
    words: text('Other words', ''),
    color: choice('Colour', COLORS, 'Amber'),
    ...place(0.5, 0.72),
    size: length('Text size', 0.05, 0.02, 0.2),
    periodSeconds: number('Seconds', 0.6, 0.3, 3, 0.15),
  },
  sample: ({ cause }) => CAUSES[cause].sample,
  draw({ cause, words, color, x, y, size, periodSeconds }, rig) {
    const shown = words.trim() || CAUSES[cause].words;
    const pen = rig.fixed([x, y]);
    return {
      properties: {
        condition: CAUSES[cause].condition,
        color: COLORS[color],
        blinkingPattern: [SHARE_LIT * periodSeconds, (1 - SHARE_LIT) * periodSeconds],
        blinkingStartsOn: 1,
      },
      classes: [
        pen.line('Box', [box(widthOfText(shown.length, size) / 2, 0.62 * size)]),
        pen.label('Words', shown, { at: [0, 0], size }),
      ],
    };
  },
});
