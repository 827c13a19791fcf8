import { RADIANS_PER_DEGREE } from '@boresight/base';
import { bankScale } from '../../parts/kinds/bank-scale.ts';
import { barGauge } from '../../parts/kinds/bar-gauge.ts';
import { caution } from '../../parts/kinds/caution.ts';
import { dial } from '../../parts/kinds/dial.ts';
import { headingTape } from '../../parts/kinds/heading-tape.ts';
import { pitchLadder } from '../../parts/kinds/pitch-ladder.ts';
import { readoutBox } from '../../parts/kinds/readout-box.ts';
import { flightPathMarker, gunPipper, targetBox } from '../../parts/kinds/sights.ts';
import { rounded } from '../../parts/pen.ts';
import type { PartTarget } from '../../parts/rig.ts';
import { howToFly, STOCK_HELICOPTER, VISOR, VISOR_WIDTH, variantConfig } from '../aircraft.ts';
import { Composer, lookOf } from '../composer.ts';
import type { Template } from '../template.ts';
import { boresightCross } from './jet.ts';

const AT_10_DEGREES = rounded(0.5 + Math.tan(10 * RADIANS_PER_DEGREE) / VISOR_WIDTH);

export const ON_VISOR: PartTarget = {
  aspect: 1,
  optics: { pos0: [0.5, 0.5], pos10: [AT_10_DEGREES, AT_10_DEGREES] },
  isHelmet: true,
};

export const helmet: Template = {
  name: 'helmet',
  title: 'Helmet display',
  summary: "A helicopter pilot's visor, which follows the head",
  sample: { pitch: -3, roll: -10, speed: 42, altitudeAGL: 120, heading: 74 },
  guide:
    () => `A helmet display. What it draws is in \`addons/main/helmet/draw.hpp\`. It needs nothing of the model, so it
fits any aircraft. Bones whose source ends in \`ToView\` stay on the world as the head turns.

${howToFly(STOCK_HELICOPTER)}`,
  addon(naming) {
    const visor = new Composer(ON_VISOR);
    const classes = [
      visor.add(boresightCross),
      visor.add(flightPathMarker),
      visor.add(headingTape, { y: 0.085, spanDegrees: 60 }),
      visor.add(readoutBox, { shows: 'Speed, km/h', x: 0.12, y: 0.5, size: 0.048 }, 'Speed'),
      visor.add(readoutBox, { shows: 'Climb, m/s', x: 0.88, y: 0.83 }, 'Climb'),
      visor.add(barGauge, { shows: 'Radar height, metres', x: 0.88, y: 0.48, size: 0.36 }, 'Height'),
      visor.add(dial, { shows: 'Engine speed, %', x: 0.12, y: 0.25, radius: 0.088 }, 'Engine'),
      visor.add(barGauge, { direction: 'Rightwards', x: 0.14, y: 0.84, size: 0.14 }, 'Fuel'),
      visor.add(bankScale),
      visor.add(targetBox, { margin: 0.27 }),
      visor.add(gunPipper, { radius: 0.034 }),
      visor.add(caution, { cause: 'Incoming missile', color: 'Red' }, 'Missile'),
      visor.add(pitchLadder, { spacing: 'Every 10°', steepestDegrees: 60, width: 0.28, height: 0.6 }),
    ];
    return {
      'config.cpp': variantConfig(naming, {
        about: 'A helmet display.',
        stock: STOCK_HELICOPTER,
        displays: ['helmet.hpp'],
      }),
      ...visor.files('Helmet', `${VISOR}\n\n${lookOf('{1, 0.5, 0.04, 1}')}`, {
        properties: { condition: 'on', alpha: 1 },
        classes,
      }),
    };
  },
};
