import { locate, type Report } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import { FormatError, isLfsPointer, readMemoryPoints } from '@boresight/formats';
import type { Vec3 } from '@boresight/parser';
import type { Workspace } from '@boresight/workspace';
import { modelPointersOf } from '../asset-faults/lfs-pointers.ts';

export interface Model {
  readonly file: string;
  /** By name in lower case. */
  readonly memoryPoints: ReadonlyMap<string, Vec3>;
}

/** The vehicles' source models, each read once. */
export class Models {
  private readonly byFile = new Map<string, Model | undefined>();

  constructor(
    private readonly workspace: Workspace,
    private readonly report: Report,
  ) {}

  /** Absent when the model is not there, which is usual, or cannot be read. */
  of(vehicle: ConfigClass | undefined): Model | undefined {
    const value = vehicle?.value('model');
    const path = value && vehicle?.toText(value);
    const asset = path ? this.workspace.findAsset(/\.p3d$/i.test(path) ? path : `${path}.p3d`) : undefined;
    if (!value || !path || !asset) return undefined;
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
        this.report({
          code: 'unreadable-model',
          severity: 'warning',
          message: `${path}: ${error.message}`,
          help: "Its displays' aspect can be given under [aspect] in boresight.toml.",
          location: locate(value),
        });
      }
    }
    return this.byFile.get(asset.file);
  }
}
