export { Aircraft } from './aircraft.ts';
export { Clock } from './clock.ts';
export { type Contact, Contacts } from './contacts.ts';
export { FireControl } from './fire-control.ts';
export { TOP_SPEED } from './flight.ts';
export { type Controls, fly } from './fly.ts';
export {
  AHEAD,
  azimuthOf,
  elevationOf,
  FORWARD,
  GRAVITY,
  RIGHT,
  setDirection,
  UP,
  type Vector,
  vector,
} from './geometry.ts';
export type { Ground } from './ground.ts';
export { generatedLandscape } from './landscape/landscape.ts';
export type { Attitude } from './orientation.ts';
export { Pylon, PylonPin } from './pylons.ts';
export { RUNWAY_LENGTH, RUNWAY_WIDTH } from './runway.ts';
export { stateAt } from './scenario/state-at.ts';
export { Sighting } from './sighting.ts';
export { LEVELLING_DISTANCE, terrainHeightAt } from './terrain-height.ts';
export { Weapons } from './weapons.ts';
export { type WorldView, worldView } from './world-view.ts';
