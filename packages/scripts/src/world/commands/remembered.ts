import { clamp, tidyFloat32 } from '@boresight/base';
import { TOP_SPEED } from '@boresight/flight';
import {
  asArray,
  asBoolean,
  asNumber,
  asString,
  type Commands,
  deepCopy,
  NULLS,
  quoteSqf,
  type SqfValue,
} from '@boresight/sqf';
import type { Game } from '../../game.ts';
import { supplyHelp } from '../../report/unknown-commands.ts';
import { asEntity, Entity } from '../entity.ts';
import { asTriple } from '../space.ts';
import { onEntity } from './on-entity.ts';

/** Something about an object that one command sets and another reads back. */
interface Property {
  readonly getter: string;
  readonly setter?: string;
  /** What the getter gives, from what the setter was given. */
  readonly convert?: (given: SqfValue) => SqfValue;
  readonly initial: (game: Game) => SqfValue;
  /** Whether only the game knows the initial value. */
  readonly isGuess?: boolean;
  /** The displays' source for the same thing. The state wins, and else the source follows the scripts. */
  readonly source?: string;
}

const share = (given: SqfValue): number => clamp(asNumber(Array.isArray(given) ? given[0] : given), 0, 1);
const isMoving = ({ world }: Game): boolean =>
  world.aircraft.flight.height > 0 || world.aircraft.flight.speed !== 0;

function cameraTarget(given: SqfValue): SqfValue {
  if (given instanceof Entity) return [true, [...given.pose.position], given];
  return Array.isArray(given) ? [true, asTriple(given), NULLS.objNull] : [false, [0, 0, 0], NULLS.objNull];
}

const PROPERTIES: readonly Property[] = [
  { getter: 'fuel', setter: 'setFuel', convert: share, initial: () => 1, source: 'fuel' },
  { getter: 'damage', setter: 'setDamage', convert: share, initial: () => 0 },
  { getter: 'isEngineOn', setter: 'engineOn', convert: asBoolean, initial: isMoving },
  {
    getter: 'isLightOn',
    setter: 'setPilotLight',
    convert: asBoolean,
    initial: () => false,
    source: 'lights',
  },
  {
    getter: 'isCollisionLightOn',
    setter: 'setCollisionLight',
    convert: asBoolean,
    initial: () => false,
    source: 'collisionLights',
  },
  { getter: 'isAutoHoverOn', initial: () => false, source: 'autoHover' },
  { getter: 'isLaserOn', initial: () => false, source: 'laserOn' },
  {
    getter: 'isVehicleRadarOn',
    setter: 'setVehicleRadar',
    convert: (rule) => rule === 1,
    initial: () => false,
    source: 'activeSensorsOn',
  },
  {
    getter: 'airplaneThrottle',
    setter: 'setAirplaneThrottle',
    convert: share,
    initial: ({ world }) => clamp(world.aircraft.flight.speed / TOP_SPEED, 0, 1),
    source: 'throttle',
  },
  {
    getter: 'getMass',
    setter: 'setMass',
    convert: (given) => asNumber([given].flat()[0]),
    initial: () => 5000,
    isGuess: true,
  },
  {
    getter: 'getCenterOfMass',
    setter: 'setCenterOfMass',
    convert: (given) => asTriple(Array.isArray(asArray(given)[0]) ? asArray(given)[0] : given),
    initial: () => [0, 0, 0],
    isGuess: true,
  },
  {
    getter: 'getPilotCameraTarget',
    setter: 'setPilotCameraTarget',
    convert: cameraTarget,
    initial: () => cameraTarget(null),
  },
  {
    getter: 'getPilotCameraDirection',
    setter: 'setPilotCameraDirection',
    convert: asTriple,
    initial: () => [0, 1, 0],
  },
  { getter: 'getPilotCameraRotation', setter: 'setPilotCameraRotation', initial: () => [0, 0] },
  { getter: 'vehicleVarName', setter: 'setVehicleVarName', convert: asString, initial: () => '' },
  {
    getter: 'rank',
    setter: 'setRank',
    convert: (rank) => asString(rank).toUpperCase(),
    initial: () => 'PRIVATE',
  },
  {
    getter: 'assignedTeam',
    setter: 'assignTeam',
    convert: (team) => asString(team).toUpperCase(),
    initial: () => 'MAIN',
  },
  {
    getter: 'lifeState',
    setter: 'setUnconscious',
    convert: (is) => (is ? 'INCAPACITATED' : 'HEALTHY'),
    initial: () => 'HEALTHY',
  },
  { getter: 'isObjectHidden', setter: 'hideObject', convert: asBoolean, initial: () => false },
  { getter: 'isDamageAllowed', setter: 'allowDamage', convert: asBoolean, initial: () => true },
  {
    getter: 'locked',
    setter: 'lock',
    convert: (given) => (typeof given === 'number' ? given : given ? 2 : 0),
    initial: () => 1,
  },
  { getter: 'attachedTo', initial: () => NULLS.objNull },
];

/** Fuel, mass, lights and the like. */
export function remembered(game: Game): Commands {
  const { world, journal, recording } = game;
  const { acting } = onEntity(game);

  function read({ getter, initial, isGuess, source }: Property, key: string, entity: Entity): SqfValue {
    const stored = entity.stored.get(key);
    const value = stored ?? initial(game);
    const pin = source === undefined ? undefined : world.pinFor(entity, source);
    if (pin?.text !== undefined) return typeof value === 'boolean' ? pin.isOn : pin.value;
    if (isGuess && stored === undefined) {
      journal.guess(key, () => ({
        message: `${getter} gives ${quoteSqf(value)} until a script sets it, since only the game knows better.`,
        help: supplyHelp(getter),
      }));
    }
    return value;
  }

  function write({ convert, source }: Property, key: string, entity: Entity, given: SqfValue): void {
    const value = convert ? convert(given) : given;
    const wasEngineOn = entity.stored.get(key) ?? isMoving(game);
    entity.stored.set(key, value);
    if (source && entity === world.vehicle) recording.write(source, tidyFloat32(Number(value)));
    if (key === 'isengineon' && value !== wasEngineOn)
      game.library.classEvents.raise(entity, 'Engine', [entity, value]);
  }

  const unary: Record<string, NonNullable<Commands['unary']>[string]> = {};
  const binary: Record<string, NonNullable<Commands['binary']>[string]> = {};
  for (const property of PROPERTIES) {
    const key = property.getter.toLowerCase();
    unary[key] = (object, { budget }) =>
      deepCopy(read(property, key, asEntity(game, Array.isArray(object) ? object[0] : object)), budget);
    if (property.setter)
      binary[property.setter] = acting((entity, given) => write(property, key, entity, given));
  }
  return { unary, binary };
}
