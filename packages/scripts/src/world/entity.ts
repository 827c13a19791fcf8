import { once } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import { GameValue, mismatch, NULLS, type SqfValue, VariableHolder } from '@boresight/sqf';
import type { Game } from '../game.ts';
import { Handlers } from '../runtime/handlers.ts';
import { Armament } from './armament.ts';
import type { Group } from './group.ts';
import { kindsOf } from './kinds.ts';
import { type Seat, seatsOf } from './seats.ts';
import { type Pose, standingAt } from './space.ts';

/** SQF's `Object`: a vehicle, a person, or anything else that a script creates. */
export class Entity extends VariableHolder {
  readonly typeName = 'OBJECT';
  readonly configClass: ConfigClass | undefined;
  readonly events: Handlers;
  isDeleted = false;
  /** Where it is, while it is in no vehicle. */
  placing: () => Pose = once(() => standingAt([0, 0, 0]));
  /** What scripts have set on it and may read back, by the name of the command that reads it, and of the part. */
  readonly stored = new Map<string, SqfValue>();
  /** The keys in `stored` that a set-up holds. */
  readonly heldParts = new Set<string>();

  /** For a person. */
  name = '';
  group: Group | undefined;
  seat: Seat | undefined;
  readonly items: string[] = [];

  readonly kinds = once(() => kindsOf(this.className, this.configClass));
  readonly seats = once(() => (this.isKindOf('Man') ? [] : seatsOf(this)));
  readonly armament = once(() => new Armament(this.game, this));

  constructor(
    private readonly game: Game,
    readonly className: string,
    configClass?: ConfigClass,
  ) {
    super();
    this.configClass = configClass ?? game.config.child('CfgVehicles')?.child(className);
    this.events = new Handlers(game);
  }

  get pose(): Pose {
    return this.seat ? this.seat.vehicle.pose : this.placing();
  }

  get crew(): Entity[] {
    return this.group ? [this] : this.seats().flatMap(({ occupant }) => occupant ?? []);
  }

  override get isNull(): boolean {
    return this.isDeleted;
  }

  isKindOf(className: string): boolean {
    return this.kinds().includes(className.toLowerCase());
  }

  moveTo(pose: Pose): void {
    this.placing = () => pose;
  }

  override includes(unit: SqfValue): boolean {
    return unit instanceof Entity && this.crew.includes(unit);
  }

  override retained(): SqfValue[] {
    return [...super.retained(), ...this.stored.values(), ...this.events.retained(), this.items];
  }

  toString(): string {
    return this.isNull ? '<NULL-object>' : this.name || this.className;
  }
}

/** For a null object it is a blank one that nobody keeps, so that reads give nothing and writes are lost. */
export function asEntity(game: Game, value: SqfValue | undefined): Entity {
  if (value instanceof Entity && !value.isDeleted) return value;
  if (!(value instanceof GameValue) || value.typeName !== 'OBJECT')
    throw mismatch('an object', value ?? null);
  return Object.assign(new Entity(game, ''), { isDeleted: true });
}

export const orNull = (entity: Entity | undefined): SqfValue =>
  entity && !entity.isDeleted ? entity : NULLS.objNull;
