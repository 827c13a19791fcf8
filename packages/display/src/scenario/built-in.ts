import type { Scenario, State } from '../state.ts';

function scenario(
  name: string,
  set: State,
  keyframes: readonly (readonly [time: number, set: State])[],
): Scenario {
  return {
    name,
    duration: keyframes.at(-1)![0],
    set,
    keyframes: keyframes.map(([time, set]) => ({ time, set })),
  };
}

export const BUILT_IN_SCENARIOS: readonly Scenario[] = [
  // A gentle turn on to the waypoint.
  scenario(
    'cruise',
    { speed: 140, altitudeAGL: 600, pitch: 2, roll: 0, fuel: 0.75, waypointBearing: 6, waypointRange: 12000 },
    [
      [4, { roll: 0 }],
      [7, { roll: 15 }],
      [10, { roll: 15 }],
      [13, { roll: 0 }],
      [20, { speed: 150, fuel: 0.74 }],
    ],
  ),

  scenario('climbing-turn', { speed: 150, heading: 320, pitch: 2, vspeed: 0, roll: 0, throttle: 0.6 }, [
    [1, { speed: 150, pitch: 2, vspeed: 0, throttle: 0.6 }],
    [4, { pitch: 12, vspeed: 22, roll: 0, throttle: 1 }],
    [7, { roll: 45 }],
    [17, { roll: 45 }],
    [20, { speed: 135, pitch: 12, vspeed: 22, roll: 0, throttle: 1 }],
    [24, { speed: 137, pitch: 2, vspeed: 0, throttle: 0.6 }],
  ]),

  scenario('loop', { speed: 190, altitudeAGL: 600, pitch: 2, AoA: 2, throttle: 1 }, [
    [1, { speed: 190, pitch: 2, AoA: 2 }],
    [2, { pitch: 14, AoA: 6 }],
    [8.5, { speed: 150, pitch: 97, AoA: 7 }],
    [14.5, { speed: 110, pitch: 188, AoA: 8 }],
    [20.5, { speed: 150, pitch: 277, AoA: 7 }],
    [27, { pitch: 358, AoA: 6 }],
    [28, { speed: 190, pitch: 362, AoA: 2 }],
    [29, { speed: 190 }],
  ]),

  // It starts high and to the left, joins the glide path, and flares past the threshold.
  scenario(
    'ils-approach',
    {
      ils: 1,
      flaps: 1,
      lights: 1,
      speed: 70,
      north: 2200,
      east: -39,
      altitudeAGL: 180,
      pitch: 2,
      roll: 0,
      throttle: 0.45,
    },
    [
      [2, { roll: 0 }],
      [4, { roll: 8 }],
      [6, { roll: 0 }],
      [16, { roll: 0 }],
      [18, { roll: -8, pitch: 2 }],
      [20, { roll: 0, altitudeAGL: 89.1, pitch: 3 }],
      [42, { speed: 70, altitudeAGL: 8.4, pitch: 3, throttle: 0.45 }],
      [44, { altitudeAGL: 3 }],
      [47, { speed: 64, altitudeAGL: 0, pitch: 7, throttle: 0 }],
    ],
  ),

  // A helicopter comes to a stop, slides to the right, and turns on the spot.
  scenario(
    'hover',
    { simulRTD: 1, speed: 8, vspeed: -1, altitudeAGL: 15, pitch: 5, roll: 0, heading: 0, rtdCollective: 0.5 },
    [
      [5, { pitch: 8 }],
      [7, { speed: 0, vspeed: 0, pitch: 2, roll: 0, drift: 0, rtdCollective: 0.7 }],
      [7, { drift: 90 }],
      [8.5, { roll: 6 }],
      [10, { speed: 2, roll: 0 }],
      [11.5, { roll: -6 }],
      [13, { speed: 0, roll: 0, heading: 0, drift: 90, autoHover: 1 }],
      [13, { drift: 0 }],
      [17, { heading: 330 }],
      [20, { heading: 4, rtdCollective: 0.65 }],
    ],
  ),

  // The pipper walks on to the target in a shallow dive, and stays there for a two-second burst.
  scenario(
    'gun-run',
    {
      weaponKind: 'mgun',
      ammo: 300,
      speed: 150,
      altitudeAGL: 600,
      pitch: 2,
      AoA: 2,
      targetBearing: 0,
      targetRange: 3400,
    },
    [
      [1, { pitch: 2, AoA: 2 }],
      [5, { pitch: -10.5, AoA: 0.5 }],
      [10, { pitch: -11.1, ammo: 300 }],
      [12, { pitch: -11.2, ammo: 180 }],
      [13, { speed: 175, pitch: -11.2, AoA: 0.5 }],
      [16, { pitch: 14, AoA: 6 }],
      [18, { speed: 165, pitch: 12, AoA: 3 }],
    ],
  ),

  // Head on: the target comes into range, is locked, and a missile leaves.
  scenario(
    'missile-lock',
    {
      weaponKind: 'aamissile',
      ammo: 2,
      activeSensorsOn: 1,
      lockRangeMax: 6000,
      speed: 200,
      altitudeAGL: 1500,
      pitch: 2,
      targetKind: 'airplane',
      targetAltitude: 1700,
      targetBearing: 2,
      targetRange: 8000,
      targetCourse: 182,
      targetSpeed: 150,
    },
    [
      [6, { missileLocking: 1 }],
      [9, { missileLocking: 0, missileLocked: 1 }],
      [13, { ammo: 2 }],
      [13, { ammo: 1 }],
      [16, { targetRange: 5600 }],
    ],
  ),
];
