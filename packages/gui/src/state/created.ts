import type { ConfigClass } from '@boresight/config';
import { standInFor } from '../config/base-classes.ts';
import { classAt } from '../config/find-subjects.ts';
import type { Assignment } from './screen-state.ts';
import { COPY_MARK } from './selector.ts';

/** A control that a script made with `ctrlCreate`, given as `Display//List/Row#2.created=Row`. */
export interface Created {
  readonly configClass: ConfigClass;
  /** Later ones have higher numbers. */
  readonly number: number;
}

/** By the exact path of the display or group that holds them, in paint order. */
export function createdControls(
  assignmentsByPath: ReadonlyMap<string, readonly Assignment[]>,
  config: ConfigClass,
): Map<string, Created[]> {
  const byHolder = new Map<string, Created[]>();
  for (const [path, assignments] of assignmentsByPath) {
    const classPath = assignments.find(({ property }) => property === 'created')?.value;
    const configClass =
      typeof classPath === 'string' && (classAt(config, classPath) ?? standInFor(classPath));
    if (!configClass) continue;
    const holder = path.slice(0, path.lastIndexOf('/'));
    if (!byHolder.has(holder)) byHolder.set(holder, []);
    byHolder.get(holder)!.push({ configClass, number: Number(path.slice(path.lastIndexOf(COPY_MARK) + 1)) });
  }
  for (const created of byHolder.values()) created.sort((one, other) => one.number - other.number);
  return byHolder;
}
