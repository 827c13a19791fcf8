import { GameValue } from '@boresight/sqf';

export class Side extends GameValue {
  readonly typeName = 'SIDE';

  constructor(private readonly name: string) {
    super();
  }

  toString(): string {
    return this.name;
  }
}

const [west, east, resistance] = ['WEST', 'EAST', 'GUER'].map((name) => new Side(name)) as [Side, Side, Side];

/** By the commands that give them. */
export const SIDES = {
  west,
  blufor: west,
  east,
  opfor: east,
  resistance,
  independent: resistance,
  civilian: new Side('CIV'),
  sideLogic: new Side('LOGIC'),
  sideEmpty: new Side('EMPTY'),
  sideEnemy: new Side('ENEMY'),
  sideFriendly: new Side('FRIENDLY'),
  sideUnknown: new Side('UNKNOWN'),
  sideAmbientLife: new Side('AMBIENT LIFE'),
} as const;
