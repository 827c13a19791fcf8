import { type SqfValue, VariableHolder } from '@boresight/sqf';
import type { Entity } from './entity.ts';
import type { Side } from './side.ts';

export class Group extends VariableHolder {
  readonly typeName = 'GROUP';
  /** The first leads. */
  readonly units: Entity[] = [];

  constructor(
    readonly side: Side,
    readonly name: string,
  ) {
    super();
  }

  add(unit: Entity): void {
    unit.group?.remove(unit);
    unit.group = this;
    this.units.push(unit);
  }

  remove(unit: Entity): void {
    if (this.units.includes(unit)) this.units.splice(this.units.indexOf(unit), 1);
  }

  override includes(unit: SqfValue): boolean {
    return this.units.some((member) => member === unit);
  }

  toString(): string {
    return this.name;
  }
}
