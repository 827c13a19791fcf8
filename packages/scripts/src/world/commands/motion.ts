import { asBearing } from '@boresight/base';
import { asArray, asNumber, type Commands, type SqfValue } from '@boresight/sqf';
import type { Game } from '../../game.ts';
import { asEntity, type Entity } from '../entity.ts';
import {
  asTriple,
  bearingOf,
  directionOf,
  directionToModel,
  directionToWorld,
  floats,
  minus,
  type Pose,
  placeToModel,
  placeToWorld,
  rightOf,
  type Triple,
} from '../space.ts';
import { named, onEntity } from './on-entity.ts';

const KILOMETRES_AN_HOUR = 3.6;
const TOUCHING_METRES = 0.1;
const EYE_HEIGHT_METRES = 1.6;

/** Where objects are and how they move. The state flies the player's vehicle, so that ignores being moved. */
export function motion(game: Game): Commands {
  const { world } = game;
  const { of, on, acting } = onEntity(game);
  const raised = ([x, y, z]: Triple, metres: number): Triple => [x, y, z + metres];
  const toAgl = (asl: Triple): Triple => raised(asl, -world.surfaceAt(asl));
  const fromAgl = (agl: Triple): Triple => raised(agl, world.surfaceAt(agl));
  const toAtl = (asl: Triple): Triple => raised(asl, -world.groundAt(asl));
  const fromAtl = (atl: Triple): Triple => raised(atl, world.groundAt(atl));
  const converting = (convert: (position: Triple) => Triple) => (position: SqfValue) =>
    floats(convert(asTriple(position)));

  /** Of an object, or of a position AGL. */
  const placeOf = (value: SqfValue): Triple =>
    Array.isArray(value) ? fromAgl(asTriple(value)) : asEntity(game, value).pose.position;
  const between = (from: SqfValue, to: SqfValue): Triple => minus(placeOf(to), placeOf(from));
  const positionOf = (convert: (asl: Triple) => Triple) =>
    of((entity) => (entity.isDeleted ? [0, 0, 0] : floats(convert(entity.pose.position))));
  const headingOf = ({ pose }: Entity): number => bearingOf(pose.forward);

  function offsetFrom(origin: SqfValue, operand: SqfValue, turnDegrees = 0): SqfValue {
    const [distance, bearing] = asArray(operand);
    const [east, north] = directionOf(asNumber(bearing) + turnDegrees, 0);
    const [x, y] = placeOf(origin);
    return floats([x + east * asNumber(distance), y + north * asNumber(distance), 0]);
  }

  const moving = (convert: (given: Triple) => Triple) =>
    acting((entity, position) => {
      if (entity !== world.vehicle && entity !== world.player)
        entity.moveTo({ ...entity.pose, position: convert(asTriple(position)) });
    });

  return {
    unary: {
      ...named('getPos getPosVisual position visiblePosition', positionOf(toAgl)),
      ...named('getPosATL getPosATLVisual', positionOf(toAtl)),
      ...named(
        'getPosASL getPosASLVisual getPosASLW getPosWorld getPosWorldVisual visiblePositionASL aimPos',
        positionOf((asl) => asl),
      ),
      eyePos: of(({ pose, seat }) => floats(raised(pose.position, seat ? 0 : EYE_HEIGHT_METRES))),
      ASLToAGL: converting(toAgl),
      AGLToASL: converting(fromAgl),
      ASLToATL: converting(toAtl),
      ATLToASL: converting(fromAtl),
      positionCameraToWorld: converting(([right, up, forward]) =>
        toAgl(placeToWorld(world.view, [right, forward, up])),
      ),
      ...named('getDir getDirVisual direction', of(headingOf)),
      ...named(
        'vectorDir vectorDirVisual',
        of(({ pose }) => floats(pose.forward)),
      ),
      ...named(
        'vectorUp vectorUpVisual',
        of(({ pose }) => floats(pose.up)),
      ),
      ...named(
        'vectorSide vectorSideVisual',
        of(({ pose }) => floats(rightOf(pose))),
      ),
      ...named(
        'getCameraViewDirection eyeDirection',
        of((unit) => floats((unit === world.player ? world.view : unit.pose).forward)),
      ),
      velocity: of(({ pose }) => floats(pose.velocity)),
      velocityModelSpace: of(({ pose }) => floats(directionToModel(pose, pose.velocity))),
      speed: of(({ pose }) => directionToModel(pose, pose.velocity)[1] * KILOMETRES_AN_HOUR),
      isTouchingGround: of(({ pose }) => toAgl(pose.position)[2] < TOUCHING_METRES),
    },
    binary: {
      getPos: (origin, operand) => offsetFrom(origin, operand),
      getRelPos: on((entity, operand) => offsetFrom(entity, operand, headingOf(entity))),
      ...named('getDir getDirVisual', (from: SqfValue, to: SqfValue) => bearingOf(between(from, to))),
      getRelDir: on((entity, to) => asBearing(bearingOf(between(entity, to)) - headingOf(entity))),
      distance: (from, to) => Math.hypot(...between(from, to)),
      distanceSqr: (from, to) => Math.hypot(...between(from, to)) ** 2,
      distance2D: (from, to) => Math.hypot(...between(from, to).slice(0, 2)),
      ...named(
        'modelToWorld modelToWorldVisual',
        on(({ pose }, local) => floats(toAgl(placeToWorld(pose, asTriple(local))))),
      ),
      ...named(
        'modelToWorldWorld modelToWorldVisualWorld',
        on(({ pose }, local) => floats(placeToWorld(pose, asTriple(local)))),
      ),
      ...named(
        'worldToModel worldToModelVisual',
        on(({ pose }, place) => floats(placeToModel(pose, placeOf(place)))),
      ),
      ...named(
        'vectorModelToWorld vectorModelToWorldVisual',
        on(({ pose }, local) => floats(directionToWorld(pose, asTriple(local)))),
      ),
      ...named(
        'vectorWorldToModel vectorWorldToModelVisual',
        on(({ pose }, given) => floats(directionToModel(pose, asTriple(given)))),
      ),
      setPos: moving(fromAgl),
      setPosATL: moving(fromAtl),
      ...named(
        'setPosASL setPosWorld',
        moving((asl) => asl),
      ),
      attachTo: acting((entity, operand) => {
        const [given, offset] = asArray(operand);
        const carrier = asEntity(game, given);
        const local = asTriple(offset ?? [0, 0]);
        if (entity === world.vehicle || entity === world.player) return;
        entity.stored.set('attachedto', carrier);
        const carried = (): Pose => ({ ...carrier.pose, position: placeToWorld(carrier.pose, local) });
        // Nothing else ever moves.
        if (carrier === world.vehicle || carrier === world.player) entity.placing = carried;
        else entity.moveTo(carried());
      }),
    },
  };
}
