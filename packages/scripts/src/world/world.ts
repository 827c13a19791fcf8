import type { Setting, Situation } from '@boresight/display';
import { AHEAD, Aircraft, Clock, type Vector, vector, Weapons } from '@boresight/flight';
import { readVehicle, type Vehicle } from '@boresight/parser';
import { LimitReached, type SqfValue } from '@boresight/sqf';
import { vec3 } from 'gl-matrix';
import type { Game } from '../game.ts';
import { MOST_OBJECTS } from '../limits.ts';
import { Entity } from './entity.ts';
import { Group } from './group.ts';
import { seatAt } from './seats.ts';
import { SIDES } from './side.ts';
import { directionOf, fromFlight, minus, type Pose, standingAt, type Triple } from './space.ts';

const PLAYER_CLASS = 'B_Soldier_F';
const ABOVE = vector(0, 1, 0);
const TARGET_CLASSES: Readonly<Record<string, string>> = {
  tank: 'Tank',
  car: 'Car',
  static: 'StaticWeapon',
  man: 'CAManBase',
  airplane: 'Plane',
  heli: 'Helicopter',
};

const axesOf = (frame: Aircraft['view']): Pick<Pose, 'forward' | 'up'> => ({
  forward: fromFlight(frame.toWorld(vector(), AHEAD)),
  up: fromFlight(frame.toWorld(vector(), ABOVE)),
});

/** The things that scripts can reach. The player's vehicle is the aircraft that the displays' own sources read. */
export class World {
  readonly aircraft = new Aircraft(false);
  readonly clock = new Clock(this.aircraft.settings);
  readonly weapons: Weapons;
  /** What the displays know of the player's vehicle. */
  readonly description: Vehicle;
  readonly entities = new Set<Entity>();
  readonly group = new Group(SIDES.west, 'Alpha 1-1');
  readonly player: Entity;
  readonly vehicle: Entity | undefined;
  readonly target: Entity;
  situation: Omit<Situation, 'timeSeconds'>;
  private flown: Pose = standingAt([0, 0, 0]);
  private gaze = axesOf(this.aircraft.head.frame);

  constructor(private readonly game: Game) {
    const { vehicle, turretPath = [], situation = { set: {} } } = game.options;
    this.situation = situation;
    this.description = readVehicle(game.config, vehicle);
    this.weapons = new Weapons(this.aircraft.settings, this.description, turretPath, new Map());
    this.update();

    this.player = this.create(PLAYER_CLASS);
    this.player.name = 'Player';
    this.player.placing = () => this.onFoot();
    this.group.add(this.player);
    if (vehicle) {
      this.vehicle = new Entity(game, vehicle.name, vehicle);
      this.vehicle.placing = () => this.flown;
      this.entities.add(this.vehicle);
      this.player.seat = seatAt(this.vehicle, turretPath) ?? this.vehicle.seats()[0];
      if (this.player.seat) this.player.seat.occupant = this.player;
    }
    const { target } = this.aircraft;
    this.target = new Entity(game, TARGET_CLASSES[target.kind] ?? 'Thing');
    this.target.placing = () => ({
      ...standingAt(this.onMap(target.sighting.place(vector())), target.course),
      velocity: fromFlight(target.velocity),
    });
  }

  /** Where the player's eye is, and where it looks. */
  get view(): Pose {
    return { ...this.player.pose, ...this.gaze };
  }

  update(): void {
    const { timeSeconds } = this.game;
    this.clock.elapsedSeconds = timeSeconds;
    if (!this.aircraft.update({ ...this.situation, timeSeconds }, timeSeconds)) return;
    this.weapons.update();
    const { frame, position, velocity, height, groundElevation } = this.aircraft.flight;
    const [east, north] = this.onMap(position);
    this.flown = {
      position: [east, north, groundElevation + height],
      velocity: fromFlight(velocity),
      ...axesOf(frame),
    };
    this.gaze = axesOf(this.aircraft.head.frame);
  }

  create(className: string): Entity {
    if (this.entities.size >= MOST_OBJECTS)
      throw new LimitReached(`More than the limit of ${MOST_OBJECTS} objects exist at once`);
    const entity = new Entity(this.game, className);
    this.entities.add(entity);
    return entity;
  }

  /** The player and the player's vehicle stay, since every picture is from there. */
  delete(entity: Entity): void {
    if (entity === this.player || entity === this.vehicle) return;
    entity.group?.remove(entity);
    entity.isDeleted = true;
    this.entities.delete(entity);
  }

  /** A member of the player's group, who keeps this far to the north. */
  addSquadMember(name: string, distanceMetres: number): Entity {
    const unit = this.create(PLAYER_CLASS);
    unit.name = name;
    unit.placing = () => {
      const [east, north, up] = this.player.pose.position;
      return standingAt([east, north + distanceMetres, up]);
    };
    this.group.add(unit);
    return unit;
  }

  /** The state's key, if this is the vehicle that the state is about. */
  pinFor(entity: Entity, key: string): Setting | undefined {
    return entity === this.vehicle ? this.aircraft.settings.get(key) : undefined;
  }

  /** Where its gun points, on its model. */
  turretDirection(vehicle: Entity): Triple {
    const degrees = (key: string): number => this.pinFor(vehicle, key)?.value ?? 0;
    return directionOf(degrees('turretYaw'), degrees('turretPitch'));
  }

  /** Above the sea. */
  groundAt([east, north]: Triple): number {
    return this.aircraft.ground.heightAt(east, north);
  }

  /** The land or the water, from which heights AGL count. */
  surfaceAt(position: Triple): number {
    return Math.max(this.groundAt(position), 0);
  }

  /** Where the line between two places ASL first meets the land or the water. */
  groundBetween(from: Triple, to: Triple): Triple | undefined {
    const { ground } = this.aircraft;
    const origin = this.onMap(vector());
    const at = (share: number): Triple => vec3.lerp([0, 0, 0], from, to, share) as Triple;
    const inModel = (share: number): Vector => vector(...fromFlight(minus(at(share), origin)));
    const share = ground.firstHit(inModel, 1, vec3.distance(from, to));
    return Number.isNaN(share) ? undefined : at(share);
  }

  /** From the aircraft model's frame, which starts on the ground at its origin. */
  onMap(place: ArrayLike<number>): Triple {
    const { mapX, mapY, originElevation } = this.aircraft.ground;
    const [east, north, up] = fromFlight(place);
    return [mapX + east, mapY + north, originElevation + up];
  }

  retained(): SqfValue[] {
    return [...this.entities, this.group];
  }

  private onFoot(): Pose {
    const { position } = this.flown;
    const forward = directionOf(this.aircraft.flight.frame.heading, 0);
    return { ...standingAt([position[0], position[1], this.surfaceAt(position)]), forward };
  }
}
