import { definePart } from '../part.ts';
import { rounded } from '../pen.ts';
import { QUANTITIES, readingOf } from '../quantities.ts';
import { choice, length, number } from '../settings.ts';
import { closed, diamond, ring, spoke, steps, through, turned } from '../shapes.ts';

const WEAPONS = { Gun: 'mgun', Rockets: 'rocket', Bombs: 'bomb' };
const RANGE_SIZE = 0.028;

export const flightPathMarker = definePart({
  name: 'FlightPath',
  title: 'Flight path marker',
  summary: 'It lies on the spot that the aircraft is flying towards.',
  settings: { radius: length('Radius', 0.014, 0.006, 0.05) },
  draw({ radius }, rig) {
    const wings = [90, 270].map((degrees) => spoke(radius, 2.8 * radius, degrees));
    const pen = rig.pen(rig.direction('velocity'));
    return { classes: [pen.line('Marker', [ring(radius), ...wings, spoke(radius, 2.1 * radius, 0)])] };
  },
});

export const targetBox = definePart({
  name: 'Target',
  title: 'Target box',
  summary: 'It frames the selected target, and waits at the edge while that is out of view.',
  settings: { size: length('Size', 0.06, 0.02, 0.2), margin: number('Edge margin', 0.1, 0, 0.4, 0.005) },
  sample: () => ({ targetBearing: 0, targetRange: 2400, missileLocked: 1 }),
  draw({ size, margin }, rig) {
    const target = rig.direction('target');
    const limits = [margin, margin, 1 - margin, 1 - margin].map(rounded);
    const pen = rig.limited(target, rig.bone('Edge', { type: 'limit', limits }));
    const [half, arm] = [size / 2, size / 5];
    const corner = through(arm, -half, half, -half, half, -arm);
    const corners = [0, 90, 180, 270].map((degrees) => corner.map((point) => turned(point, degrees)));
    return {
      classes: [
        pen.line('Box', corners),
        pen.text('Range', readingOf(QUANTITIES['Target range, km']), {
          at: [0, half + 0.02],
          size: RANGE_SIZE,
        }),
        {
          name: 'Locked',
          properties: { condition: 'missileLocked' },
          classes: [pen.line('Diamond', [closed(diamond(0.65 * half))])],
        },
      ],
    };
  },
});

export const gunPipper = definePart({
  name: 'Pipper',
  title: 'Gun pipper',
  summary: 'It lies where a shot would land, with the range in kilometres.',
  settings: { weapon: choice('Weapon', WEAPONS, 'Gun'), radius: length('Radius', 0.046, 0.016, 0.12) },
  sample: ({ weapon }) => ({ [WEAPONS[weapon]]: 1, pitch: -20, altitudeAGL: 400, impactPoint: '0,0' }),
  draw({ weapon, radius }, rig) {
    const pen = rig.pen(rig.direction('impactPoint'));
    const ticks = steps(0, 330, 11).map((degrees) =>
      spoke(radius, radius * (degrees % 90 ? 1.13 : 1.3), degrees),
    );
    const range = { source: 'impactDistance', sourceScale: 0.001, sourcePrecision: 1 };
    return {
      properties: { condition: WEAPONS[weapon] },
      classes: [
        pen.line('Ring', [ring(radius), ...ticks]),
        pen.polygon('Dot', [diamond(0.005)]),
        pen.text('Range', range, { at: [0, 1.3 * radius + 0.02], size: RANGE_SIZE }),
      ],
    };
  },
});
