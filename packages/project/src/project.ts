import type { Diagnostic } from '@boresight/base';
import type { Display } from '@boresight/display';
import type { Assets } from '@boresight/graphics';
import type { Workspace } from '@boresight/workspace';
import { Models } from './aspect/models.ts';
import { AssetStore } from './assets.ts';
import { nameEndsWith } from './display-names.ts';
import { guiDisplayAt, guiDisplays } from './gui-displays.ts';
import { mfdDisplays } from './mfd-displays.ts';
import { ScriptRuns } from './scripts/script-runs.ts';
import { Cockpits } from './seats/cockpits.ts';
import { findSurfaces } from './surfaces/find-surfaces.ts';
import { LookAlikes } from './surfaces/look-alikes.ts';
import type { Surface } from './surfaces/surface.ts';
import { Terrains } from './terrain/terrains.ts';

/** A workspace's displays of every kind, with their fonts and textures. Nothing is read until it is used. */
export class Project {
  readonly displays: readonly Display[];
  readonly surfaces: readonly Surface[];
  readonly lookAlikes: LookAlikes;
  readonly assets: Assets;
  readonly models: Models;
  readonly terrains: Terrains;
  readonly cockpits: Cockpits;
  readonly scriptRuns = new ScriptRuns();
  private readonly assetStore: AssetStore;
  private readonly modelFaults: Diagnostic[] = [];

  /** `earlier` is the same project before a save. Its fonts and textures are kept if none has changed. */
  constructor(
    readonly workspace: Workspace,
    earlier?: Project,
  ) {
    this.assetStore = earlier ? earlier.assetStore.after(workspace) : new AssetStore(workspace);
    this.assets = this.assetStore.assets;
    const report = (fault: Diagnostic): void => void this.modelFaults.push(fault);
    this.models = new Models(workspace, report);
    this.cockpits = new Cockpits(this, report, earlier?.cockpits);
    this.terrains = earlier?.terrains ?? new Terrains();
    this.displays = [...mfdDisplays(workspace, this.models), ...guiDisplays(workspace, this.assets)];
    this.surfaces = findSurfaces(this.displays);
    this.lookAlikes = new LookAlikes(this.surfaces);
  }

  /** Faults in the fonts, textures and models that have been read so far. */
  get assetFaults(): readonly Diagnostic[] {
    return [...this.assetStore.faults, ...this.modelFaults];
  }

  /** A control or dialog class that is not among the `displays`, such as a base class, by its whole path. */
  unlistedDisplay(path: string): Display | undefined {
    const isListed = this.displays.some(({ name }) => nameEndsWith(name, path));
    return isListed ? undefined : guiDisplayAt(this.workspace, this.assets, path);
  }

  /** The displays on the same memory points or helmet as this one, itself included, in paint order. */
  sharingGlass(display: Display): Display[] {
    return this.displays.filter((other) => other.surface === display.surface);
  }
}
