import { InputError } from '@boresight/base';
import type { Display, State } from '@boresight/display';
import type { Terrain } from '@boresight/formats';
import { ScriptRun, type SetupScript, type UserAction } from '@boresight/scripts';
import type { FileSystem, ScriptChoice } from '@boresight/workspace';
import { guiHostOf } from '../gui-displays.ts';
import type { Project } from '../project.ts';
import { RequestFiles } from '../request/request-files.ts';
import { resolveShot, type SizedShot } from '../request/resolve-shot.ts';
import type { ShotRequest } from '../request/shot-request.ts';
import { runsScripts } from '../scripts/plan-run.ts';
import { chosenSeat, type SeatChoice } from '../seats/choose-seat.ts';
import { fittingRequest } from '../seats/fitting-request.ts';
import { Shot } from '../shot.ts';
import { surfacesOf } from '../surfaces/choose.ts';
import { mainSurface } from '../surfaces/main-surface.ts';
import type { Surface } from '../surfaces/surface.ts';
import type { LiveScripts, RunTime } from './live-scripts.ts';

/** What a session was started with, as by flags. It counts for every request. */
export type SessionChoice = ScriptChoice & SeatChoice;

/** A project between two edits. It answers a client that may be an edit behind, so it refuses little. */
export class ProjectVersion {
  private readonly files: RequestFiles;
  private readonly displaysByName: ReadonlyMap<string, Display>;
  private last: { readonly key: string; readonly sized: SizedShot } | undefined;

  constructor(
    readonly project: Project,
    fileSystem: FileSystem,
    readonly choice: SessionChoice,
    /** Absent where no script may run. */
    readonly scripts: LiveScripts | undefined,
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

  /** Whether the flags or the project file ask for scripts. */
  get wantsScripts(): boolean {
    return runsScripts(this.project, this.choice);
  }

  /**
   * The surface to open on: that named `kept` while it exists, else one of the seat that the flags or `[scripts]` name.
   * `fault` tells of a name there that fits nothing.
   */
  opening(kept?: string): { readonly surface: Surface | undefined; readonly fault?: string } {
    const { project, choice } = this;
    const stays = project.surfaces.find(({ name }) => name === kept);
    const usual = (): Surface | undefined => stays ?? mainSurface(project.surfaces);
    const isChosen = (choice.vehicle ?? choice.seat) !== undefined;
    try {
      const named = isChosen || !this.wantsScripts ? choice : project.workspace.settings.scripts;
      const seat = chosenSeat(project, named, []);
      return { surface: stays ?? (seat && mainSurface(surfacesOf(project, seat))) ?? usual() };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { surface: usual(), fault: [`${error.message}.`, error.details.help].join(' ') };
    }
  }

  /** For thumbnails and the like, so it runs no scripts. */
  resolve(request: ShotRequest): SizedShot {
    return this.shotOf(request, undefined);
  }

  /** From now on the name means this terrain, in later versions too. */
  handInTerrain(name: string, terrain: Terrain): void {
    this.project.terrains.handIn(name, terrain);
    this.last = undefined;
  }

  /**
   * The same shot for as long as the request is the same, so that the displays keep what they worked out.
   * Only `scripts: true` runs any, and then it has the session's run.
   */
  current(request: ShotRequest): SizedShot {
    const key = JSON.stringify(request);
    if (this.last?.key !== key || this.scripts?.serves(this.last.sized.shot) === false)
      this.last = { key, sized: this.shotOf(request, request.scripts ? this.scripts : undefined) };
    return this.last.sized;
  }

  /** Acts on the request's run, at the time that the user sees. */
  act(request: ShotRequest, time: RunTime, action: UserAction): void {
    const { scripts } = this;
    if (!scripts || !this.current(request).shot.run) return;
    scripts.goBackTo(time);
    scripts.advance(this.current(request).shot, time);
    scripts.act(action);
  }

  /** An overlay or a dialog of the project or of a mod under it, by its whole path. */
  overlayAt(path: string): Display | undefined {
    return this.display(path) ?? this.project.unlistedDisplay(path);
  }

  /** As a set-up leaves it for a player on foot, in a run apart from the session's. */
  overlayAfter(setup: SetupScript, path: string, set: State): Shot | undefined {
    const { workspace, assets } = this.project;
    const display = this.overlayAt(path);
    if (!display || !this.scripts) return undefined;
    const options = { workspace, gui: guiHostOf(workspace, assets), setups: [setup] };
    return new Shot([display], {
      set,
      scripts: { guesses: [], start: (situation) => new ScriptRun({ ...options, situation }) },
    });
  }

  /** Leaves out displays that are gone, and draws in spite of a faulty state or scenario. */
  private shotOf(given: ShotRequest, scripts: LiveScripts | undefined): SizedShot {
    const { project, choice } = this;
    const displays = given.displays && this.displays(given.displays);
    const request: ShotRequest = {
      ...given,
      vehicle: given.vehicle ?? choice.vehicle,
      seat: given.seat ?? choice.seat,
      scripts: scripts !== undefined && displays?.length !== 0,
      setups: choice.setups,
      holds: choice.holds,
    };
    const fitting = displays
      ? fittingRequest(project, request, displays)
      : { ...request, vehicle: given.vehicle, seat: given.seat };
    return resolveShot(project, fitting, {
      files: this.files,
      displays,
      keepsFaults: true,
      startRun: scripts && ((options) => scripts.runFor(options, displays ?? [])),
    });
  }
}
