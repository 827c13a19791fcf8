import { isDirection, isNone } from '@boresight/display';
import type { Sighting } from '@boresight/flight';
import { AHEAD, setDirection, type Vector, vector } from '@boresight/flight';
import type { Simulation } from './simulation.ts';

type Reader = () => Vector | undefined;

/** By source name in lower case. Each has a twin with `toview` in its name. */
const SIGHTINGS: Readonly<Record<string, (simulation: Simulation) => Sighting>> = {
  target: ({ target }) => target.sighting,
  wppoint: ({ waypoint }) => waypoint.sighting,
  weapon: ({ fireControl }) => fireControl.weapon,
  turret: ({ fireControl }) => fireControl.turret,
  impactpoint: ({ fireControl }) => fireControl.impact,
  impactpointweaponrelative: ({ fireControl }) => fireControl.lead,
  pilotcamera: ({ fireControl }) => fireControl.pod,
  pilotcameratarget: ({ fireControl }) => fireControl.podTarget,
  airportcorner1: ({ runway }) => runway.corners[0]!,
  airportcorner2: ({ runway }) => runway.corners[1]!,
  airportcorner3: ({ runway }) => runway.corners[2]!,
  airportcorner4: ({ runway }) => runway.corners[3]!,
};

/** Nothing unless the source is a vector. The reader gives a unit vector, which it refills. */
export function vectorReader(simulation: Simulation, name: string): Reader | undefined {
  const out = vector();
  const derive = derivation(simulation, name, out);
  if (!derive) return undefined;
  const pin = simulation.settings.get(name);
  return () => {
    if (isDirection(pin)) return setDirection(out, pin.azimuth, pin.elevation);
    return isNone(pin) ? undefined : derive();
  };
}

function derivation(simulation: Simulation, name: string, out: Vector): Reader | undefined {
  const { flight, view } = simulation;
  if (name === 'forward') return () => view.fromWorld(out, flight.frame.toWorld(out, AHEAD));
  if (name === 'turretworld') return () => simulation.fireControl.turret.direction;
  if (name === 'ilsdirection') return () => simulation.runway.guidance;

  const plain = name.replace('toview', '');
  const frame = plain === name ? flight.frame : view;
  if (plain === 'velocity') {
    const pin = simulation.settings.get(plain);
    return () => (isNone(pin) ? undefined : frame.fromWorld(out, flight.path));
  }
  if (!Object.hasOwn(SIGHTINGS, plain)) return undefined;
  const sightingIn = SIGHTINGS[plain]!;
  return () => {
    const { isPresent, direction } = sightingIn(simulation);
    return isPresent ? frame.fromWorld(out, direction) : undefined;
  };
}
