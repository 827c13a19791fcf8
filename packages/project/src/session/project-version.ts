import type { Display } from '@boresight/display';
import type { Terrain } from '@boresight/formats';
import type { FileSystem } from '@boresight/workspace';
import type { Project } from '../project.ts';
import { RequestFiles } from '../request/request-files.ts';
import { resolveShot, type SizedShot } from '../request/resolve-shot.ts';
import type { ShotRequest } from '../request/shot-request.ts';
import { fittingRequest } from '../seats/fitting-request.ts';

/** A project between two edits. It answers a client that may be an edit behind, so it refuses little. */
export class ProjectVersion {
  private readonly files: RequestFiles;
  private readonly displaysByName: ReadonlyMap<string, Display>;
  private last: { readonly key: string; readonly sized: SizedShot } | undefined;

  constructor(
    readonly project: Project,
    fileSystem: FileSystem,
  ) {
    this.files = new RequestFiles(fileSystem, project.workspace.root);
    this.displaysByName = new Map(project.displays.map((display) => [display.name, display]));
  }

  /** By its whole name. The last edit may have removed it. */
  display(name: string): Display | undefined {
    return this.displaysByName.get(name);
  }

  displays(names: readonly string[]): Display[] {
    return names.flatMap((name) => this.display(name) ?? []);
  }

  /** Leaves out displays that are gone, and draws in spite of a faulty state or scenario. */
  resolve(request: ShotRequest): SizedShot {
    const displays = request.displays && this.displays(request.displays);
    return resolveShot(this.project, displays ? fittingRequest(this.project, request, displays) : request, {
      files: this.files,
      displays,
      keepsFaults: true,
    });
  }

  /** From now on the name means this terrain, in later versions too. */
  handInTerrain(name: string, terrain: Terrain): void {
    this.project.terrains.handIn(name, terrain);
    this.last = undefined;
  }

  /** The same shot for as long as the request is the same, so that the displays keep what they worked out. */
  current(request: ShotRequest): SizedShot {
    const key = JSON.stringify(request);
    if (this.last?.key !== key) this.last = { key, sized: this.resolve(request) };
    return this.last.sized;
  }
}
