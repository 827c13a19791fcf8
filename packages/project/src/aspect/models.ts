import { type Diagnostic, locate, type Report } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import { FormatError, isLfsPointer, readMemoryPoints } from '@boresight/formats';
import type { Vec3 } from '@boresight/parser';
import type { Asset, Workspace } from '@boresight/workspace';
import { modelPointersOf } from '../asset-faults/lfs-pointers.ts';

export interface Model {
  readonly file: string;
  /** By name in lower case. */
  readonly memoryPoints: ReadonlyMap<string, Vec3>;
}

/** The vehicles' models, each read once. */
export class Models {
  private readonly byFile = new Map<string, Model | undefined>();

  constructor(
    private readonly workspace: Workspace,
    private readonly report: Report,
  ) {}

  /** Absent when the model is not there, which is usual, or cannot be read. */
  of(vehicle: ConfigClass | undefined): Model | undefined {
    const value = vehicle?.value('model');
    const path = modelPathOf(vehicle);
    const asset = path ? findModel(this.workspace, path) : undefined;
    if (!vehicle || !value || !path || !asset) return undefined;
    if (!this.byFile.has(asset.file)) {
      this.byFile.set(asset.file, undefined);
      try {
        const bytes = asset.read();
        if (bytes && isLfsPointer(bytes))
          modelPointersOf(this.workspace).push({ name: path, location: locate(value) });
        else if (bytes)
          this.byFile.set(asset.file, { file: asset.file, memoryPoints: readMemoryPoints(bytes) });
      } catch (error) {
        if (!(error instanceof FormatError)) throw error;
        this.report(unreadableModel(vehicle, path, error.message));
      }
    }
    return this.byFile.get(asset.file);
  }
}

export const modelPathOf = (vehicle: ConfigClass | undefined): string | undefined => vehicle?.text('model');

export const findModel = (workspace: Workspace, path: string): Asset | undefined =>
  workspace.findAsset(/\.p3d$/i.test(path) ? path : `${path}.p3d`);

/** `path` is the vehicle's own model, or one that is attached to it. */
export const unreadableModel = (vehicle: ConfigClass, path: string, reason: string): Diagnostic => ({
  code: 'unreadable-model',
  severity: 'warning',
  message: `${path}: ${reason}`,
  help: "Its displays' aspect can be given under [aspect] in boresight.toml.",
  location: locate(vehicle.value('model') ?? vehicle),
});
