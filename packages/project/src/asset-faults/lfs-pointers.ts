import type { Diagnostic, Location } from '@boresight/base';
import type { Workspace } from '@boresight/workspace';

/** A file that Git LFS has not pulled. */
export interface LfsPointer {
  /** As the config has it. */
  readonly name: string;
  readonly location: Location | undefined;
}

const MOST_NAMED = 3;

const amongModels = new WeakMap<Workspace, LfsPointer[]>();

/** Models are read apart from fonts and textures, but one fault tells of them all. */
export function modelPointersOf(workspace: Workspace): LfsPointer[] {
  if (!amongModels.has(workspace)) amongModels.set(workspace, []);
  return amongModels.get(workspace)!;
}

/** One fault at most, at the first that has a place, since one command mends them all. */
export function lfsFaults(pointers: readonly LfsPointer[]): Diagnostic[] {
  const placed = pointers.find(({ location }) => location) ?? pointers[0];
  if (!placed) return [];
  const others = pointers.filter((pointer) => pointer !== placed).map(({ name }) => name);
  const unnamed = others.length > MOST_NAMED ? ` and ${others.length - MOST_NAMED} more` : '';
  const rest =
    others.length > 0
      ? ` So ${others.length > 1 ? 'are' : 'is'} ${others.slice(0, MOST_NAMED).join(', ')}${unnamed}.`
      : '';
  return [
    {
      code: 'unreadable-asset',
      severity: 'warning',
      message: `${placed.name} is a Git LFS pointer, not the file itself.${rest}`,
      help: 'Install Git LFS and run `git lfs pull`. In a GitHub workflow, give actions/checkout `lfs: true`.',
      location: placed.location,
    },
  ];
}
