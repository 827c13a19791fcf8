import { parseSourceName } from '@boresight/parser';

const ATTITUDE = ['pitch', 'roll', 'heading'];
const HEAD = ['headYaw', 'headPitch'];
const TURRET = ['turretYaw', 'turretPitch'];
const TARGET_DISTANCE = ['targetRange', 'targetAltitude', 'altitudeAGL'];
const TARGET = [...ATTITUDE, 'targetBearing', ...TARGET_DISTANCE];
const RUNWAY = ['runwayBearing', 'runwayRange', 'runwayHeading', 'altitudeAGL'];
const SHOT = ['weaponKind', 'pitch', 'speed', 'altitudeAGL'];
const CONTACTS = [...TARGET, 'targetKind', 'targetSide', 'contacts', 'threat'];

/** Sources, by the keys that move them most. A `ToView` source has the keys of its twin, unless listed. */
const STEERED: readonly (readonly [sources: string, keys: readonly string[]])[] = [
  ['horizon', ['pitch', 'roll']],
  ['horizondive', ['pitch']],
  ['horizonbank', ['roll']],
  ['altitudeasl', ['altitudeAGL', 'groundElevation']],
  ['coordinatex', ['east']],
  ['coordinatey', ['north']],
  ['velocity', ['pitch', 'roll', 'speed', 'vspeed', 'drift']],
  ['aoa stall', ['pitch', 'vspeed']],
  ['gmeter gmetery gmetergrav gmeterygrav rtdgforce', ['loadFactor']],
  ['gmeterx gmeterxgrav', ['loadRight']],
  ['gmeterz gmeterzgrav', ['loadForward']],
  ['forward cameraheadingdiff', HEAD],
  ['cameraheadingdiffx', ['headYaw']],
  ['cameraheadingdiffy', ['headPitch']],
  ['cameradir', ['heading', 'headYaw']],
  ['parallax', ['headRight', 'headUp']],
  ['turret', TURRET],
  ['turretworld', [...ATTITUDE, ...TURRET]],
  ['weaponheading', ['heading', 'turretYaw']],
  ['weapon', ['weaponKind', ...TURRET]],
  ['weapontoview', TURRET],
  ['mgun rocket bomb missile aamissile atmissile ammo ammoformat', ['weaponKind']],
  ['impactpoint', [...SHOT, 'roll', 'windSpeed']],
  ['impactdistance', SHOT],
  ['missileflighttime', ['weaponKind', 'pitch', 'altitudeAGL']],
  ['impactpointweaponrelative', ['weaponKind', 'targetRange', 'targetSpeed']],
  ['target pilotcamera pilotcameratarget', TARGET],
  ['targetdist laserdist', TARGET_DISTANCE],
  ['targetheight', ['targetAltitude', 'groundElevation']],
  ['lartop larammomax', ['lockRangeMax']],
  ['larammomin', ['lockRangeMin', 'lockRangeMax']],
  ['lartargetdist', ['targetRange', 'lockRangeMax']],
  ['lartargetspeed', ['speed', 'targetSpeed', 'targetCourse']],
  ['radar', CONTACTS],
  ['sensor', ['heading', 'targetBearing', 'targetRange', 'targetKind', 'targetSide', 'contacts', 'threat']],
  ['wppoint', [...ATTITUDE, 'waypointBearing', 'waypointRange', 'waypointAltitude', 'altitudeAGL']],
  ['wpdist', ['waypointRange']],
  ['airportcorner1 airportcorner2 airportcorner3 airportcorner4', [...ATTITUDE, ...RUNWAY]],
  ['ilsdirection', RUNWAY],
  ['clockhour clockminute clocksecond clocksecondsmooth', ['clock']],
  ['time', ['clock', 'date']],
  ['usertext', ['placeholders']],
];

/**
 * The keys of `STATE_KEYS` that are worth a control beside a source. For what reads the aircraft without naming
 * a source, it also takes `horizon`, `horizonToView`, `radar`, `radarToView`, `sensor` and `parallax`.
 */
export function steeringKeysOf(sourceName: string): readonly string[] {
  const name = parseSourceName(sourceName)?.name ?? sourceName.toLowerCase();
  const plain = name.replace('toview', '');
  const keys = listedFor(name) ?? listedFor(plain) ?? [];
  return plain === name ? keys : [...keys, ...HEAD];
}

const listedFor = (name: string): readonly string[] | undefined =>
  STEERED.find(([sources]) => sources.split(' ').includes(name))?.[1];
