import type { Report } from '@boresight/base';
import { type CockpitModel, drawableLods, readCockpit } from '@boresight/cockpit';
import { FormatError, isLfsPointer, type Lod } from '@boresight/formats';
import { textsIn } from '@boresight/parser';
import type { Asset, Workspace } from '@boresight/workspace';
import { findModel, modelPathOf, unreadableModel } from '../aspect/models.ts';
import type { Seat } from './seat.ts';

interface Reading {
  readonly model: CockpitModel | undefined;
  /** Of each model that was looked for, by its path. */
  readonly versions: ReadonlyMap<string, string | undefined>;
  readonly faults: readonly (readonly [path: string, message: string])[];
}

const [GUNNERS_VIEW, PILOTS_VIEW, PASSENGERS_VIEW] = [1000, 1100, 1200];
const MISSING = 'missing';

/** What seats see of their models. That is slow to read and to send, so it outlives a save that leaves it alone. */
export class CockpitModels {
  private readonly readings: Map<string, Reading>;

  constructor(
    private readonly workspace: Workspace,
    private readonly report: Report,
    earlier?: CockpitModels,
  ) {
    this.readings = earlier?.readings ?? new Map();
  }

  /** Absent without a source model. */
  of(seat: Seat): CockpitModel | undefined {
    const { vehicleClass } = seat;
    const path = modelPathOf(vehicleClass);
    if (!vehicleClass || !path) return undefined;
    const hiddenSelections = textsIn(vehicleClass, 'hiddenSelections').map((name) => name.toLowerCase());
    const resolutions = resolutionsFor(seat);
    const key = JSON.stringify([path, resolutions, hiddenSelections]);
    if (!this.isCurrent(this.readings.get(key)))
      this.readings.set(key, this.read(path, resolutions, hiddenSelections));
    const { model, faults } = this.readings.get(key)!;
    for (const [faulty, message] of faults) this.report(unreadableModel(vehicleClass, faulty, message));
    return model;
  }

  private isCurrent(reading: Reading | undefined): boolean {
    const isSame = ([path, version]: [string, string | undefined]): boolean =>
      version !== undefined && version === versionOf(findModel(this.workspace, path));
    return reading !== undefined && [...reading.versions].every(isSame);
  }

  private read(path: string, resolutions: number[], hiddenSelections: string[]): Reading {
    const versions = new Map<string, string | undefined>();
    const faults: [string, string][] = [];
    const found = new Map<string, Lod[] | undefined>();
    function unlessDamaged<Result>(faulty: string, read: () => Result): Result | undefined {
      try {
        return read();
      } catch (error) {
        if (!(error instanceof FormatError)) throw error;
        faults.push([faulty, error.message]);
        return undefined;
      }
    }
    const lodsAt = (one: string): Lod[] | undefined => {
      if (!found.has(one)) {
        const asset = findModel(this.workspace, one);
        const lods = unlessDamaged(one, () => {
          const bytes = asset?.read();
          return bytes && !isLfsPointer(bytes) ? drawableLods(bytes) : undefined;
        });
        versions.set(one, versionOf(asset));
        found.set(one, lods);
      }
      return found.get(one);
    };
    const model = unlessDamaged(path, () =>
      readCockpit(lodsAt(path) ?? [], { resolutions, hiddenSelections, lodsAt }),
    );
    return { model, versions, faults };
  }
}

const versionOf = (asset: Asset | undefined): string | undefined => (asset ? asset.version : MISSING);

function resolutionsFor({ role, configClass }: Seat): number[] {
  const usual = role === 'driver' ? [PILOTS_VIEW] : [GUNNERS_VIEW, PILOTS_VIEW];
  const written = configClass?.number(role === 'driver' ? 'LODDriverTurnedIn' : 'LODTurnedIn') ?? -1;
  return [...(written >= GUNNERS_VIEW ? [written] : []), ...usual, PASSENGERS_VIEW];
}
