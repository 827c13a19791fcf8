import type { NewClass } from '../../edits/text/print.ts';
import { bankScale } from '../../parts/kinds/bank-scale.ts';
import { barGauge } from '../../parts/kinds/bar-gauge.ts';
import { caution } from '../../parts/kinds/caution.ts';
import { headingTape } from '../../parts/kinds/heading-tape.ts';
import { ilsNeedles } from '../../parts/kinds/ils-needles.ts';
import { pitchLadder } from '../../parts/kinds/pitch-ladder.ts';
import { readoutBox } from '../../parts/kinds/readout-box.ts';
import { flightPathMarker, gunPipper, targetBox } from '../../parts/kinds/sights.ts';
import { altitudeTape, speedTape } from '../../parts/kinds/upright-tapes.ts';
import { definePart } from '../../parts/part.ts';
import { spoke } from '../../parts/shapes.ts';
import { howToFly, JET_GLASS, STOCK_JET, variantConfig } from '../aircraft.ts';
import { Composer, lookOf } from '../composer.ts';
import type { Files, Naming, Template } from '../template.ts';

const OPTICS = { pos0: [0.5, 0.42], pos10: [0.83, 0.75] } as const;
const PLAIN = { color: "The display's" };

export const boresightCross = definePart({
  name: 'Nose',
  title: 'Boresight cross',
  summary: 'Where the aircraft, and so a fixed gun, points.',
  settings: {},
  draw(_, rig) {
    const arms = [0, 90, 180, 270].map((degrees) => spoke(0.007, 0.02, degrees));
    const { pos0, pos10 } = rig.optics();
    const source = rig.target.isHelmet ? 'forward' : 'weapon';
    const pen = rig.pen(rig.bone('', { type: 'vector', source, pos0, pos10 }));
    return { classes: [pen.line('Cross', arms)] };
  },
});

const guide = (): string => `A head-up display. What it draws is in \`addons/main/hud/draw.hpp\`.

${howToFly(STOCK_JET)}

The \`pos0\` and \`pos10\` of the bones in \`hud/bones.hpp\` say where the world lies on the glass. They depend on the
model, and those here are only a start. Until they fit yours, symbols do not lie on what they mark.`;

function hudAddon(naming: Naming, compose: (hud: Composer) => NewClass[]): Files {
  const hud = new Composer({ aspect: 1, optics: OPTICS, isHelmet: false });
  const draw = { properties: { condition: 'on', alpha: 1 }, classes: compose(hud) };
  return {
    'config.cpp': variantConfig(naming, {
      about: 'A head-up display.',
      stock: STOCK_JET,
      displays: ['hud.hpp'],
    }),
    ...hud.files('HUD', `${JET_GLASS}\n\n${lookOf('{0.08, 1, 0.22, 1}')}`, draw),
  };
}

export const jet: Template = {
  name: 'jet',
  title: 'Jet HUD',
  summary: 'A head-up display with tapes, a ladder and sights',
  sample: { pitch: 4, roll: 14, speed: 168, heading: 352 },
  guide,
  addon: (naming) =>
    hudAddon(naming, (hud) => [
      hud.add(flightPathMarker),
      hud.add(headingTape, { y: 0.085 }),
      hud.add(speedTape),
      hud.add(altitudeTape),
      hud.add(bankScale),
      hud.add(readoutBox, { shows: 'Load, G', x: 0.125, y: 0.83 }, 'Load'),
      hud.add(barGauge, { direction: 'Rightwards', x: 0.86, y: 0.835, size: 0.14 }, 'Fuel'),
      hud.add(targetBox, { margin: 0.25 }),
      hud.add(gunPipper),
      hud.add(ilsNeedles),
      hud.add(caution, { ...PLAIN, cause: 'Stall', y: 0.66 }, 'Stall'),
      hud.add(caution, { ...PLAIN, cause: 'Ground ahead', y: 0.74 }, 'PullUp'),
      hud.add(pitchLadder),
    ]),
};

export const blank: Template = {
  name: 'blank',
  title: 'Blank HUD',
  summary: 'A head-up display with only a cross, to draw on',
  guide,
  addon: (naming) => hudAddon(naming, (hud) => [hud.add(boresightCross)]),
};
