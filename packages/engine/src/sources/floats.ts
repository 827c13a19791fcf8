import { asBearing, clamp, RADIANS_PER_DEGREE } from '@boresight/base';
import { azimuthOf, FORWARD, GRAVITY, RIGHT, TOP_SPEED, UP } from '@boresight/flight';
import type { Simulation } from './simulation.ts';

type Formula = (simulation: Simulation) => number | boolean;

/** What `rpm` reads at full speed. */
const FULL_RPM = 10;
const HOUR_SECONDS = 3600;

/** Another source's pin, for one that follows it. */
const pinned = ({ settings }: Simulation, source: string, fallback: number): number =>
  settings.get(source).or(fallback);
const isRunning = ({ settings }: Simulation): boolean => !settings.get('on').isOff;
const whileRunning =
  (value: number): Formula =>
  (simulation) =>
    isRunning(simulation) ? value : 0;
const engineSpeed: Formula = (simulation) =>
  pinned(simulation, 'rpm', isRunning(simulation) ? FULL_RPM : 0) / FULL_RPM;
const collective = (simulation: Simulation): number =>
  pinned(simulation, 'rtdcollective', isRunning(simulation) ? 0.6 : 0);
const targetDistance = ({ target: { sighting } }: Simulation): number =>
  sighting.isPresent ? sighting.distance : 0;
const shareOf = (seconds: number, period: number): number =>
  (((seconds % period) + period) % period) / period;
const off: Formula = () => false;

/** What each float and condition without an index reads while it is not pinned, by its name in lower case. */
export const FORMULAS: Readonly<Record<string, Formula>> = {
  altitudeagl: ({ flight }) => flight.height,
  altitudeasl: ({ flight }) => flight.height + flight.groundElevation,
  coordinatex: ({ flight }) => flight.ground.mapX + flight.position[RIGHT]!,
  coordinatey: ({ flight }) => flight.ground.mapY + flight.position[FORWARD]!,
  speed: ({ flight }) => flight.speed,
  vspeed: ({ flight }) => flight.velocity[UP]!,
  heading: ({ flight }) => flight.frame.heading,
  horizonbank: ({ flight }) => flight.frame.roll * RADIANS_PER_DEGREE,
  horizondive: ({ flight }) => flight.frame.pitch * RADIANS_PER_DEGREE,
  aoa: ({ flight }) => flight.angleOfAttack,
  stall: ({ flight }) => flight.isStalled,
  gmeter: ({ flight }) => flight.acceleration[UP]!,
  gmeterx: ({ flight }) => flight.acceleration[RIGHT]!,
  gmetery: ({ flight }) => flight.acceleration[UP]!,
  gmeterz: ({ flight }) => flight.acceleration[FORWARD]!,
  gmetergrav: ({ flight }) => flight.load[UP]!,
  gmeterxgrav: ({ flight }) => flight.load[RIGHT]!,
  gmeterygrav: ({ flight }) => flight.load[UP]!,
  gmeterzgrav: ({ flight }) => flight.load[FORWARD]!,
  rtdgforce: ({ flight }) => flight.load[UP]! / GRAVITY,
  windage: ({ settings }) => settings.get('windage').value,

  on: () => true,
  rpm: whileRunning(FULL_RPM),
  rtdrpm1: engineSpeed,
  rtdrpm2: engineSpeed,
  rtdrpm3: engineSpeed,
  rtdcollective: collective,
  rtdrotortorque: (simulation) => (isRunning(simulation) ? collective(simulation) / 3 : 0),
  throttle: (simulation) => (isRunning(simulation) ? clamp(simulation.flight.speed / TOP_SPEED, 0, 1) : 0),
  fuel: () => 0.75,
  enginetemp: whileRunning(0.6),
  wheelstemp: () => 0.1,
  turretguntemp: () => 0.1,
  vtolvectoring: (simulation) => pinned(simulation, 'vtolmode', 0),
  vtolmode: (simulation) => pinned(simulation, 'vtolvectoring', 0),
  simularma: ({ settings }) => !settings.get('simulrtd').isOn,
  simulrtd: ({ settings }) => settings.get('simularma').isOff,
  ils: off,
  flaps: off,
  lights: off,
  collisionlights: off,
  autohover: off,
  nvg: off,

  clockhour: ({ clock }) => shareOf(clock.seconds, 12 * HOUR_SECONDS),
  clockminute: ({ clock }) => shareOf(clock.seconds, HOUR_SECONDS),
  clocksecond: ({ clock }) => shareOf(Math.floor(clock.seconds), 60),
  clocksecondsmooth: ({ clock }) => shareOf(clock.seconds, 60),
  wpvalid: ({ waypoint }) => waypoint.sighting.isPresent,
  wpdist: ({ waypoint: { sighting } }) => (sighting.isPresent ? sighting.distance : 0),
  wpindex: ({ waypoint }) => waypoint.sighting.isPresent,

  cameradir: ({ head }) => head.frame.heading,
  cameraheadingdiff: ({ head }) => head.degreesOffNose,
  cameraheadingdiffx: ({ head }) => head.yaw,
  cameraheadingdiffy: ({ head }) => head.pitch,
  weaponheading: ({ fireControl }) => asBearing(azimuthOf(fireControl.turret.direction)),
  pilotcameralock: ({ fireControl }) => fireControl.podTarget.isPresent,

  targetdist: targetDistance,
  targetheight: ({ target }) => (target.sighting.isPresent ? target.elevation : 0),
  laserdist: ({ fireControl }) => fireControl.laserDistance,
  impactdistance: ({ fireControl: { impact } }) => (impact.isPresent ? impact.distance : 0),
  missileflighttime: ({ fireControl }) => fireControl.flightSeconds,
  lartop: ({ fireControl }) => fireControl.scaleTop,
  larammomax: ({ fireControl }) => fireControl.onScale(fireControl.longestLock),
  larammomin: ({ fireControl }) => fireControl.onScale(fireControl.shortestLock),
  lartargetdist: (simulation) => simulation.fireControl.onScale(targetDistance(simulation)),
  lartargetspeed: ({ target }) => (target.sighting.isPresent ? target.closingSpeed : 0),
  sidepanelradarrange: () => 8000,

  mgun: ({ weapons }) => weapons.kind === 'mgun',
  rocket: ({ weapons }) => weapons.kind === 'rocket',
  bomb: ({ weapons }) => weapons.kind === 'bomb',
  missile: ({ weapons }) => weapons.isMissile,
  aamissile: ({ weapons }) => weapons.kind === 'aamissile',
  atmissile: ({ weapons }) => weapons.kind === 'atmissile',
  cmammo: () => 120,
  missilelocking: off,
  missilelocked: off,
  incomingmissile: off,
  laseron: off,
  activesensorson: off,
};
