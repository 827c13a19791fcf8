import type { Evidence, SourceSpec } from './entry.ts';

type Details = Pick<SourceSpec, 'unit' | 'range' | 'indexedBy'> & { readonly evidence?: Evidence };

const float = (name: string, summary: string, details: Details): SourceSpec => ({
  name,
  type: 'float',
  summary,
  evidence: 'wiki',
  ...details,
});

const FRACTION: Details = { range: [0, 1] };
const BEARING: Details = { unit: '°', range: [0, 360] };
const TURN: Details = { unit: '°', range: [-180, 180] };
// The wiki says G, but displays scale these by 0.1 to show G.
const ACCELERATION: Details = { unit: 'm/s²', range: [-40, 100], evidence: 'mods' };
const metres = (max: number): Details => ({ unit: 'm', range: [0, max] });

export const FLOAT_SOURCES: readonly SourceSpec[] = [
  float('altitudeAGL', 'Height above the ground.', metres(5000)),
  float('altitudeASL', 'Height above the sea.', metres(10000)),
  float('coordinateX', 'How far east of the map’s corner the vehicle is.', metres(30000)),
  float('coordinateY', 'How far north of the map’s corner the vehicle is.', metres(30000)),
  float('speed', 'Speed along the flight path.', { unit: 'm/s', range: [0, 400] }),
  float('vspeed', 'Rate of climb.', { unit: 'm/s', range: [-100, 100] }),
  float('heading', 'Where the nose points, clockwise from north.', BEARING),
  float('horizonBank', 'Roll, positive with the right wing down.', {
    unit: 'rad',
    range: [-3.14, 3.14],
    evidence: 'mods',
  }),
  float('horizonDive', 'Pitch, positive with the nose up.', {
    unit: 'rad',
    range: [-1.57, 1.57],
    evidence: 'mods',
  }),
  float('AoA', 'Angle of attack: how far the nose is above the flight path.', {
    unit: '°',
    range: [-30, 30],
    evidence: 'guess',
  }),
  float('gmeter', 'Acceleration towards the roof, without gravity.', ACCELERATION),
  float('gmeterX', 'Acceleration to the right, without gravity.', ACCELERATION),
  float('gmeterY', 'Acceleration towards the roof, without gravity.', ACCELERATION),
  float('gmeterZ', 'Acceleration towards the nose, without gravity.', ACCELERATION),
  float('gmeterGrav', 'The load towards the roof: 9.8 in level flight.', ACCELERATION),
  float('gmeterXGrav', 'The load to the right: 0 in a balanced turn.', ACCELERATION),
  float('gmeterYGrav', 'The load towards the roof: 9.8 in level flight.', ACCELERATION),
  float('gmeterZGrav', 'The load towards the nose.', ACCELERATION),
  float('windage', 'Where the wind blows to, clockwise from north.', BEARING),

  float('rpm', 'Engine speed: 10 at full speed, so displays scale it by 10 for per cent.', {
    range: [0, 11],
    evidence: 'mods',
  }),
  float('fuel', 'The share of fuel that is left.', FRACTION),
  float('throttle', 'How far the throttle is open.', FRACTION),
  float('vtolVectoring', 'Thrust vectoring, from level (0) to straight down (1).', FRACTION),
  float('vtolMode', 'The VTOL mode, from forward flight (0) to hover (1).', FRACTION),
  float('rtdCollective', 'The collective lever, in the advanced flight model.', FRACTION),
  float('rtdRotorTorque', 'Rotor torque, in the advanced flight model.', FRACTION),
  float('rtdGForce', 'The load factor, in the advanced flight model.', { unit: 'G', range: [-3, 9] }),
  float('rtdRpm1', 'The speed of engine 1, in the advanced flight model.', FRACTION),
  float('rtdRpm2', 'The speed of engine 2, in the advanced flight model.', FRACTION),
  float('rtdRpm3', 'The speed of engine 3, in the advanced flight model.', FRACTION),
  float('engineTemp', 'How hot the engine is.', FRACTION),
  float('wheelsTemp', 'How hot the wheels are.', FRACTION),
  float('turretGunTemp', 'How hot the turret’s gun is.', FRACTION),

  float('clockHour', 'The hour hand, as a share of twelve hours.', FRACTION),
  float('clockMinute', 'The minute hand, as a share of the hour.', FRACTION),
  float('clockSecond', 'The second hand, as a share of the minute, in whole seconds.', FRACTION),
  float('clockSecondSmooth', 'The second hand, sweeping.', FRACTION),
  float('wpDist', 'Distance to the next waypoint.', metres(20000)),
  float('wpIndex', 'The number of the next waypoint.', { range: [0, 20] }),

  float('cameraDir', 'Where the head points, clockwise from north.', BEARING),
  float('cameraHeadingDiff', 'The angle between the view and the nose.', TURN),
  float('cameraHeadingDiffX', 'How far the view is turned right of the nose.', TURN),
  float('cameraHeadingDiffY', 'How far the view is raised above the nose.', TURN),
  float('weaponHeading', 'Where the turret points, clockwise from north.', BEARING),
  float('pilotCameraLock', 'What the targeting pod holds: nothing (0), the ground (1) or an object (2).', {
    range: [0, 2],
  }),

  float('targetDist', 'Distance to the selected target; 0 without one.', metres(10000)),
  float('targetHeight', 'The selected target’s height above the sea.', metres(5000)),
  float('laserDist', 'The laser range finder’s reading.', metres(10000)),
  float('impactDistance', 'Distance to where a shot would land.', metres(10000)),
  float('missileFlightTime', 'How long a shot would take to arrive.', { unit: 's', range: [0, 60] }),
  float('LarTop', 'The top of the launch range scale: the longest lock, rounded up.', {
    ...metres(20000),
    evidence: 'mods',
  }),
  float('LarAmmoMax', 'The longest lock, as a share of LarTop.', { ...FRACTION, evidence: 'mods' }),
  float('LarAmmoMin', 'The shortest lock, as a share of LarTop.', { ...FRACTION, evidence: 'mods' }),
  float('LarTargetDist', 'Distance to the target, as a share of LarTop.', { ...FRACTION, evidence: 'mods' }),
  float('LarTargetSpeed', 'How fast the target is closing.', {
    unit: 'm/s',
    range: [-400, 800],
    evidence: 'mods',
  }),
  float('sidePanelRadarRange', 'The range that the sensor panel is set to.', {
    ...metres(32000),
    evidence: 'guess',
  }),

  float('ammo', 'Rounds left for the selected weapon, or for weapon N, from 0.', {
    range: [0, 1200],
    indexedBy: 'weapon',
  }),
  float('cmAmmo', 'Countermeasures left.', { range: [0, 300] }),
  float('pylonAmmo', 'Rounds left on a pylon.', { range: [0, 20], indexedBy: 'pylon' }),
  float('pylonAmmoRelative', 'The share of a pylon’s rounds that is left.', {
    ...FRACTION,
    indexedBy: 'pylon',
  }),
  float('user', 'A number that scripts set with setUserMFDValue.', { ...FRACTION, indexedBy: 'user' }),
];
