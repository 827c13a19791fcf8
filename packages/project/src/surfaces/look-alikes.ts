import type { Display } from '@boresight/display';
import { MfdDisplay } from '@boresight/engine';
import { frameToJson } from '@boresight/graphics';
import { dequal } from 'dequal';
import { Shot } from '../shot.ts';
import type { Surface } from './surface.ts';

/** Sorts surfaces into those that look the same on several vehicles or seats. It parses them as it goes. */
export class LookAlikes {
  private readonly surfaces: readonly Surface[];
  private readonly found: Surface[][] = [];
  private readonly frames = new Map<Surface, unknown>();
  private sortedCount = 0;

  constructor(surfaces: readonly Surface[]) {
    this.surfaces = surfaces;
  }

  /** Each surface is in one group. Groups and their surfaces keep the order of the config. */
  groups(): readonly (readonly Surface[])[] {
    while (this.sortNext());
    return this.found;
  }

  /** The other surfaces that look like this one. */
  sameAs(surface: Surface): Surface[] {
    const group = this.groups().find((alike) => alike.includes(surface)) ?? [];
    return group.filter((other) => other !== surface);
  }

  /** One step of `groups`, for a caller that has other work between. Gives whether there was one left. */
  sortNext(): boolean {
    const surface = this.surfaces[this.sortedCount];
    if (!surface) return false;
    // The left and right screens of one seat are two screens, however alike.
    const isElsewhere = (other: Surface): boolean => !dequal(other.place, surface.place);
    const group = this.found.find((alike) => alike.every(isElsewhere) && this.match(alike[0]!, surface));
    if (group) group.push(surface);
    else this.found.push([surface]);
    this.sortedCount++;
    return true;
  }

  private match(one: Surface, other: Surface): boolean {
    return (
      one.displays.length === other.displays.length &&
      one.displays.every((layer, at) => isWrittenAlike(layer, other.displays[at]!)) &&
      dequal(this.openingFrame(one), this.openingFrame(other))
    );
  }

  /** It shows what the scenes do not: the shape of the glass, where the layers lie, and what the vehicle carries. */
  private openingFrame(surface: Surface): unknown {
    if (!this.frames.has(surface)) {
      const { displays } = frameToJson(new Shot(surface.displays).draw());
      const unnamed = displays.map(({ name: _, ...drawn }) => drawn);
      this.frames.set(surface, unnamed);
    }
    return this.frames.get(surface);
  }
}

/** Where a display hangs and whose weapons it reads are what differs from seat to seat. */
function isWrittenAlike(one: Display, other: Display): boolean {
  if (!(one instanceof MfdDisplay && other instanceof MfdDisplay) || one.kind !== other.kind) return false;
  const drawingOf = ({ scene: { glass: _, turret: __, ...drawing } }: MfdDisplay): object => drawing;
  return dequal(drawingOf(one), drawingOf(other)) && startAlike(one, other);
}

/** Whether the user values that they read have the same defaults. */
function startAlike(one: MfdDisplay, other: MfdDisplay): boolean {
  const [ours, theirs] = [one.vehicle.defaultUserValues, other.vehicle.defaultUserValues];
  if (dequal(ours, theirs)) return true;
  const slots = one.inputs().flatMap(({ key }) => /^user(\d+)$/.exec(key)?.[1] ?? []);
  return slots.map(Number).every((slot) => (ours[slot] ?? 0) === (theirs[slot] ?? 0));
}
