import { InputError } from '@boresight/base';
import type { Display } from '@boresight/display';
import { type SlotWriter, slotWritersByFile } from '@boresight/scripts';
import type { Project } from '../project.ts';
import { suitsUsualVehicle } from './plan-run.ts';
import { slotsReadBy } from './written-values.ts';

/** The user slots that a project's scripts set. It reads only as many as a question needs, and runs none. */
export class ScriptedSlots {
  /** State keys, with `user` or `userText` for a slot that a script works out as it runs. */
  private readonly keys = new Set<string>();
  private unread: Iterator<SlotWriter[]> | undefined;

  /** Whether the displays read one. `giveWay` is awaited after each file. */
  async reach(
    project: Project,
    displays: readonly Display[],
    giveWay: () => Promise<void>,
  ): Promise<boolean> {
    const read = displays.flatMap(slotsReadBy).flatMap(({ key }) => [key, key.replace(/\d+$/, '')]);
    if (read.length === 0 || !maySuit(project, displays)) return false;
    this.unread ??= slotWritersByFile(project.workspace);
    while (!read.some((key) => this.keys.has(key))) {
      const file = this.unread.next();
      if (file.done) return false;
      for (const { source, slot } of file.value) this.keys.add(`${source}${slot ?? ''}`);
      await giveWay();
    }
    return true;
  }
}

/** A vehicle that is not there is told of when the scripts are run. */
function maySuit(project: Project, displays: readonly Display[]): boolean {
  try {
    return suitsUsualVehicle(project, displays);
  } catch (error) {
    if (error instanceof InputError) return true;
    throw error;
  }
}
