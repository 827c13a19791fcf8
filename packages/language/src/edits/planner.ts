import type { Action, Move, Plan, Subject } from './action.ts';
import { addBone } from './draw/add-bone.ts';
import { drawShape } from './draw/draw-shape.ts';
import { prepareMove } from './move/prepare-move.ts';
import { setProperty } from './properties/set-property.ts';
import { deleteAll, duplicateAll, groupAll, rename, reorder } from './structure.ts';
import { asMfd, outermost, withWrapper } from './subject.ts';

const outermostPaths = (paths: readonly string[]): string[] =>
  outermost([...new Set(paths)].map((path) => ({ path }))).map(({ path }) => path);

/**
 * Turns what a user does to a display into text edits. It changes nothing itself, and every plan starts from
 * the same text, so a drag asks one planner again and again and its rounding never adds up.
 */
export class Planner {
  private prepared: { readonly key: string; readonly plan: (moves: readonly Move[]) => Plan } | undefined;

  constructor(private readonly subject: Subject) {}

  /** Throws `CannotEdit`. */
  plan(action: Action): Plan {
    const { subject } = this;
    const wholes = (paths: readonly string[]): string[] =>
      outermostPaths(paths.map((path) => withWrapper(subject, path)));
    switch (action.kind) {
      case 'move':
        return this.move(outermost(action.moves));
      case 'draw':
        return drawShape(
          asMfd(subject, 'holds controls, not shapes'),
          action.shape,
          action.into,
          action.bone,
        );
      case 'add-bone':
        return addBone(asMfd(subject, 'has no bones'), action.type);
      case 'set':
        return setProperty(subject, outermostPaths(action.paths), action.name, action.value);
      case 'delete':
        return deleteAll(subject, wholes(action.paths));
      case 'duplicate':
        return duplicateAll(subject, wholes(action.paths));
      case 'group':
        return groupAll(subject, wholes(action.paths));
      case 'rename':
        return rename(subject, action.path, action.name);
      case 'reorder':
        return reorder(subject, withWrapper(subject, action.path), action.to);
    }
  }

  private move(moves: readonly Move[]): Plan {
    const key = moves.map(({ path, only }) => `${path} ${only}`).join('\n');
    if (this.prepared?.key !== key) this.prepared = { key, plan: prepareMove(moves, this.subject) };
    return this.prepared.plan(moves);
  }
}
