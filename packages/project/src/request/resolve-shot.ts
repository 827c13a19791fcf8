import { InputError } from '@boresight/base';
import { checkState, type Display, mergeStates, type StateFault } from '@boresight/display';
import type { RunOptions, ScriptRun, SetupScript } from '@boresight/scripts';
import type { SizeRequest } from '../picture-size.ts';
import type { Project } from '../project.ts';
import { planRun, runsScripts } from '../scripts/plan-run.ts';
import { chosenCockpit, chosenSeat, type SeatChoice } from '../seats/choose-seat.ts';
import { Shot, type ShotState } from '../shot.ts';
import { chosenDisplays, namedDisplays } from '../surfaces/choose.ts';
import { backdropOf, isOverlay } from '../surfaces/tile.ts';
import { impliedState } from './implied-state.ts';
import { PictureFormat, type RenderInput } from './picture-format.ts';
import type { RequestFiles } from './request-files.ts';
import type { ShotRequest } from './shot-request.ts';

/** What the asking program decides, rather than its user. */
export interface ShotContext {
  readonly files: RequestFiles;
  /** Drawn in place of those that the request names, for a caller that has already chosen. */
  readonly displays?: readonly Display[] | undefined;
  /** When one request serves many shots: all their displays. A key need only suit one of them. */
  readonly among?: readonly Display[] | undefined;
  /** Draws in spite of a faulty state or scenario, and lists the faults, instead of throwing. */
  readonly keepsFaults?: boolean | undefined;
  readonly defaults?: PictureDefaults | undefined;
  /** Gives the run, for a caller that acts on one of its own. By default, shots share the project's. */
  readonly startRun?: ((options: RunOptions) => ScriptRun) | undefined;
}

/** For a request that gives no size or background. What is left out here is as in a test case. */
export interface PictureDefaults {
  readonly side?: number;
  /** For the view from a seat, whatever `side` is. */
  readonly cockpitSide?: number | undefined;
  /** Gives an overlay or a dialog the pixels of its screen, whatever `side` is. */
  readonly usesScreenSize?: boolean;
  readonly background?: string;
}

/** A shot at one time, with the size and background of its picture. */
export interface SizedShot {
  readonly project: Project;
  readonly shot: Shot;
  readonly seatChoice: SeatChoice;
  readonly timeSeconds: number;
  readonly format: PictureFormat;
  /** What is wrong with the request, a sentence each. Empty without `keepsFaults`. */
  readonly faults: readonly string[];
}

/** Users' baselines have these sizes. */
const MFD_SIDE = 512;
/** Text on a screen is small. */
const OVERLAY_SIDE = 1280;
const COCKPIT_SIDE = 1280;
const COCKPIT_ASPECT = 16 / 9;

/** The one way from a request to what is drawn. Throws an `InputError` for a request that cannot be met. */
export function resolveShot(project: Project, request: ShotRequest, context: ShotContext): SizedShot {
  const isCockpit = request.view === 'cockpit';
  const {
    displays = (isCockpit ? namedDisplays : chosenDisplays)(project, request),
    among = displays,
    keepsFaults,
    defaults = {},
  } = context;
  const { page, set = {}, timeSeconds = 0 } = request;

  // Refuses a vehicle or a seat that is not there, even where the picture would not depend on it.
  if ((request.vehicle ?? request.seat) !== undefined) chosenSeat(project, request, displays);
  const cockpit = isCockpit ? chosenCockpit(project, request, displays) : undefined;
  const keyFaults = checkState(set);
  const [keyFault] = keyFaults;
  if (keyFault && !keepsFaults) throw new InputError(keyFault.message, { help: keyFault.help });
  const terrainName = request.terrain ?? project.workspace.terrain.name ?? (isCockpit ? 'generated' : 'flat');
  const { files } = context;
  const [scenario, scenarioFaults] = readNamed(request.scenario, context, (name) => files.scenario(name));
  const [terrain, terrainFaults] = readNamed(terrainName, context, (name) => files.terrain(name, project));

  const [scripts, scriptFaults] = scriptsOf(project, request, context, cockpit?.surfaces.flat() ?? displays);

  // Scripts say when an overlay is shown, so the time implies nothing.
  const implied = impliedState(among, scripts ? { size: request.size } : request, scenario);
  const state = mergeStates(implied, set);
  const shot = new Shot(displays, {
    page,
    set: state,
    scenario,
    terrain,
    cockpit,
    scripts,
    among,
    keepsFaults,
  });
  const format = new PictureFormat(request, {
    size: defaultSize(shot, timeSeconds, defaults),
    background: defaults.background ?? backdropOf(displays),
    aspect: cockpit && COCKPIT_ASPECT,
  });
  const faults = [
    ...[...keyFaults, ...shot.faults].map(sentenceOf),
    ...scenarioFaults,
    ...terrainFaults,
    ...scriptFaults,
  ];
  return { project, shot, seatChoice: request, timeSeconds, format, faults };
}

/** Draws the shot at its own time. */
export function renderInputOf({ project, shot, timeSeconds, format }: SizedShot): RenderInput {
  const lists = shot.draw(timeSeconds);
  return {
    lists,
    assets: project.assets,
    options: format.optionsFor(lists),
    scene: shot.sceneAt(timeSeconds, lists),
  };
}

function scriptsOf(
  project: Project,
  request: ShotRequest,
  context: ShotContext,
  displays: readonly Display[],
): [scripts: ShotState['scripts'], faults: string[]] {
  if (!runsScripts(project, request)) return [undefined, []];
  const { files, startRun = (options) => project.scriptRuns.shared(options) } = context;
  const faults: string[] = [];
  const readSetup = (name: string): SetupScript | undefined => {
    const [setup, setupFaults] = readNamed(name, context, () => files.setup(name));
    faults.push(...setupFaults);
    return setup;
  };
  const [plan, planFaults] = readNamed('[scripts]', context, () =>
    planRun(project, request, displays, readSetup),
  );
  if (!plan) return [undefined, planFaults];
  const { guesses, ...options } = plan;
  return [{ guesses, start: (situation) => startRun({ ...options, situation }) }, faults];
}

/** Reads a file that a request may name. */
function readNamed<Contents>(
  name: string | undefined,
  { keepsFaults }: ShotContext,
  read: (name: string) => Contents,
): [contents: Contents | undefined, faults: string[]] {
  try {
    return [name === undefined ? undefined : read(name), []];
  } catch (error) {
    if (!keepsFaults || !(error instanceof InputError)) throw error;
    const { location } = error.details;
    return [undefined, [location ? `${name}:${location.line}: ${error.message}` : error.message]];
  }
}

function defaultSize(
  shot: Shot,
  timeSeconds: number,
  { side, cockpitSide = COCKPIT_SIDE, usesScreenSize }: PictureDefaults,
): SizeRequest {
  if (shot.cockpit) return cockpitSide;
  const screen = usesScreenSize && shot.displays[0]?.screenSize?.(shot.situationAt(timeSeconds));
  if (screen) return { width: screen.width, height: screen.height };
  return side ?? (isOverlay(shot.displays) ? OVERLAY_SIDE : MFD_SIDE);
}

const sentenceOf = ({ message, help }: StateFault): string => [`${message}.`, help].join(' ');
