// Rules about where bones fall. The screenshot's own horizon and aircraft are the yardstick.

import type { NewClass } from '../../edits/text/print.ts';
import type { Rig } from '../../parts/rig.ts';
import { box, closed, diamond, moved, rectangle, ring, steps, through } from '../../parts/shapes.ts';
import { type Card, NOTE_SIZE, note } from './card.ts';

const CENTRE = [0.5, 0.52] as const;
const ICON = 'TestIcon';
export const ICON_SIZE = 0.2;

const cross = (half: number) => [through(-half, 0, half, 0), through(0, -half, 0, half)];

/** Rungs on bones with this span, clipped to the card's room. Offsets are as written, unscaled. */
function rungs(rig: Rig, angles: readonly number[], span: readonly [number, number]): NewClass {
  const classes = angles.flatMap((angle) => {
    const name = angle < 0 ? `Down${-angle}` : `Up${angle}`;
    const pen = rig.pen(
      rig.bone(name, { type: 'horizon', angle, pos0: CENTRE, pos10: rig.beside(CENTRE, span) }),
    );
    return [
      pen.line(name, [through(-0.3, 0.02, -0.3, 0, 0.3, 0, 0.3, 0.02)]),
      pen.label(`${name}Angle`, String(angle), { at: [0.33, 0], size: 0.05, align: 'right' }),
    ];
  });
  return { name: 'Rungs', properties: { clipTL: [0.05, 0.2], clipBR: [0.95, 0.86] }, classes };
}

export const WORLD_CARDS: readonly Card[] = [
  {
    name: 'UnevenHorizon',
    title: 'Uneven horizon span',
    task: 'Fly level, with the wings level.',
    expected: 'a ring on each end of the outer rungs.',
    draw: (pen, rig) => [
      rungs(rig, [-10, 0, 10], [0.1, 0.3]),
      pen.line(
        'Rings',
        box(0.3 * Math.SQRT1_2, 0.3 * Math.SQRT1_2)
          .slice(1)
          .map((corner) => moved(moved(ring(0.012), corner), CENTRE)),
      ),
    ],
  },
  {
    name: 'SteepHorizon',
    title: 'Horizon in steep pitch',
    task: 'Climb at 60 degrees or more, banked.',
    expected: 'even rungs, with the cross at PITCH.',
    draw: (pen, rig) => [
      rungs(rig, steps(-30, 90, 12), [0.15, 0.15]),
      pen.line(
        'Cross',
        cross(0.03).map((arm) => moved(arm, CENTRE)),
      ),
    ],
  },
  {
    name: 'BankSign',
    title: 'Sign of horizonBank',
    task: 'Put the right wing down.',
    expected: 'BANK above 0, and the needle to the right.',
    draw(pen, rig) {
      const motion = {
        source: 'horizonBank',
        min: -Math.PI / 2,
        max: Math.PI / 2,
        minAngle: -90,
        maxAngle: 90,
      };
      return [
        pen.line('Scale', [through(0.2, 0.68, 0.8, 0.68), through(0.5, 0.33, 0.5, 0.37)]),
        rig.turning('Needle', [0.5, 0.68], motion).polygon('Needle', [through(0, -0.3, 0.014, 0, -0.014, 0)]),
        note(pen, 'Left', 'LEFT WING DOWN', 0.3, 0.72),
        note(pen, 'Right', 'RIGHT WING DOWN', 0.7, 0.72),
      ];
    },
  },
  {
    name: 'Vectors',
    title: 'Vector bones',
    task: 'Wings level, pull until the ring is well off the cross.',
    expected: 'the ring one tick from the cross for each 5° of AOA.',
    draw(pen, rig) {
      const optics = { pos0: CENTRE, pos10: rig.beside(CENTRE, [0.2, 0.2]) };
      const path = rig.pen(rig.bone('Path', { type: 'vector', source: 'velocity', ...optics }));
      const ticks = steps(-0.3, 0.3, 6).flatMap((at) => [
        through(at, -0.012, at, 0.012),
        through(-0.012, at, 0.012, at),
      ]);
      return [
        pen.line(
          'Axes',
          [...cross(0.3), ...ticks].map((stroke) => moved(stroke, CENTRE)),
          { width: 2 },
        ),
        path.line('Path', [ring(0.025)]),
        note(pen, 'AoAName', 'AOA', 0.82, 0.76),
        pen.text('AoA', { source: 'AoA', sourcePrecision: 1 }, { at: [0.82, 0.8], size: 0.044 }),
      ];
    },
  },
  {
    name: 'Radar',
    title: 'Radar contacts',
    task: 'With the radar on, select a target off the nose.',
    expected: 'a diamond in the middle of the square.',
    draw(_, rig) {
      const optics = { pos0: CENTRE, pos10: rig.beside(CENTRE, [0.2, 0.2]) };
      const target = rig.pen(rig.bone('Target', { type: 'vector', source: 'target', ...optics }));
      const points = closed(diamond(0.02)).map((offset) => [offset, 1]);
      return [
        { name: 'Contacts', properties: { type: 'radar', ...optics, width: rig.lineWidth, points } },
        target.line('Target', [box(0.035, 0.035)]),
      ];
    },
  },
  {
    name: 'Visor',
    title: 'Helmet display',
    task: 'Look 10° aside, with the horizon in view.',
    expected: 'the line on the horizon, the cross on the nose.',
    layer: 'Helmet',
    draw(_, rig) {
      const { pos0, pos10 } = rig.optics();
      const wide = pos10.map((end) => 0.5 + Math.SQRT2 * (end - 0.5));
      const horizon = rig.pen(rig.bone('Horizon', { type: 'horizonToView', angle: 0, pos0, pos10: wide }));
      const nose = rig.pen(rig.bone('Nose', { type: 'vector', source: 'forward', pos0, pos10 }));
      return [
        horizon.line('Horizon', [through(-0.6, 0, -0.1, 0), through(0.1, 0, 0.6, 0)]),
        nose.line('Nose', cross(0.03)),
      ];
    },
  },
  {
    name: 'PylonIcon',
    title: 'Pylon icon',
    task: 'Any moment will do.',
    expected: 'an X that fills the square.',
    draw: (pen) => [
      pen.line('Square', [moved(closed(rectangle(0, 0, ICON_SIZE, ICON_SIZE)), [0.4, 0.42])]),
      { name: 'Icon', properties: { type: 'pylonIcon', pos: pen.at([0.4, 0.42]), pylon: 1, name: ICON } },
    ],
  },
  {
    name: 'Parallax',
    title: 'Parallax',
    task: 'Take one with the head centred, and one leaning aside.',
    expected: 'while centred, lines that fill the square.',
    layer: 'Parallax',
    draw: (pen) => [
      pen.line('Square', [closed(rectangle(0.3, 0.32, 0.7, 0.72))]),
      {
        name: 'Clipped',
        properties: { clipTLParallax: [0.3, 0.32], clipBRParallax: [0.7, 0.72] },
        classes: [
          pen.line(
            'Lines',
            steps(0.2, 0.8, 12).map((x) => through(x - 0.1, 0.84, x + 0.1, 0.2)),
            { width: 2 },
          ),
        ],
      },
      pen.label('Name', 'clipTLParallax to clipBRParallax', { at: [0.5, 0.76], size: NOTE_SIZE }),
    ],
  },
];

/** A store whose icon is a cross from corner to corner. */
export const testStore = (name: string): string => `class CfgMagazines {
	// boresight-ignore missing-parent: the game has it
	class PylonRack_1Rnd_Missile_AA_04_F;

	// The action that turns the cards hangs this on pylon 1.
	class ${name}: PylonRack_1Rnd_Missile_AA_04_F {
		class mfdElements {
			class ${ICON} {
				class Bones {};
				class Draw {
					class Cross {
						type = "line";
						width = 3;
						points[] = {{{0, 0}, 1}, {{${ICON_SIZE}, ${ICON_SIZE}}, 1}, {}, {{${ICON_SIZE}, 0}, 1}, {{0, ${ICON_SIZE}}, 1}};
					};
				};
			};
		};
	};
};
`;
