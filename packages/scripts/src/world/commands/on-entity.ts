import type { BinaryCommand, SqfValue, UnaryCommand } from '@boresight/sqf';
import type { Game } from '../../game.ts';
import { asEntity, type Entity } from '../entity.ts';

export interface EntityCommands {
  /** `command object` */
  of(read: (entity: Entity) => SqfValue): UnaryCommand;
  /** `object command operand` */
  on(read: (entity: Entity, operand: SqfValue) => SqfValue): BinaryCommand;
  /** The same, for one that gives nothing. */
  acting(act: (entity: Entity, operand: SqfValue) => void): BinaryCommand;
}

/** Makes commands whose first operand is an object. */
export const onEntity = (game: Game): EntityCommands => ({
  of: (read) => (object) => read(asEntity(game, object)),
  on: (read) => (object, operand) => read(asEntity(game, object), operand),
  acting: (act) => (object, operand) => {
    act(asEntity(game, object), operand);
    return null;
  },
});

/** One command under several names, such as `getPos` and `getPosVisual`, which differ only between frames. */
export const named = <Command>(names: string, command: Command): Record<string, Command> =>
  Object.fromEntries(names.split(' ').map((name) => [name, command]));
