import { existsSync, readFileSync } from 'node:fs';
import { counted, InputError } from '@boresight/base';
import { checkState, type Display, mergeStates, parseStateEntry, type State } from '@boresight/display';
import {
  chosenDisplays,
  namedDisplays,
  type Project,
  RequestFiles,
  type ShotRequest,
  shortName,
} from '@boresight/project';
import { absolutePath, nodeFileSystem } from '@boresight/workspace/node';
import { type Command, Option } from 'commander';
import type { Inputs } from '../repeat-from-cache.ts';
import { printNote, shownPath } from '../terminal/output.ts';
import { numberBetween, repeated } from './parsers.ts';
import { type ScriptOptions, scriptChoice, withScriptOptions } from './script-options.ts';

export interface ChoiceOptions {
  readonly surface?: readonly string[];
  readonly display?: readonly string[];
  readonly vehicle?: string;
  readonly seat?: string;
}

export interface ShotOptions extends ChoiceOptions, ScriptOptions {
  readonly view?: ShotRequest['view'];
  readonly page?: string;
  readonly set?: readonly string[];
  readonly scenario?: string;
  readonly time?: number;
}

export const LATEST_TIME_SECONDS = 1e6;
const MOST_OTHERS_NAMED = 8;

/** The options that say what to draw, and in which state. */
export function withShotOptions(command: Command): Command {
  command
    .optionsGroup('What to draw:')
    .option('--surface <name>', 'a screen with all its layers, by the name of any of them', repeated)
    .option('--display <name>', 'one layer, by any unique ending of its name; repeat it to overlap', repeated)
    .addOption(
      new Option('--view <view>', 'cockpit draws the whole seat, as seen from it').choices([
        'flat',
        'cockpit',
      ]),
    )
    .option('--vehicle <class>', "the vehicle that the player is in (default: the display's)")
    .option('--seat <name>', "driver, gunner, commander or a turret's class (default: the display's)")
    .option('--page <name>', 'a page that `list` shows')
    .option('--set <key=value>', 'steer the aircraft or pin a source; repeatable', repeated)
    .option('--scenario <file>', 'a scenario file, or the name of a built-in one')
    .option('--time <seconds>', 'the moment to draw', numberBetween(0, LATEST_TIME_SECONDS));
  return withScriptOptions(command);
}

/** The time is left to the caller, since it also starts an overlay's fade. */
export function shotRequest(options: ShotOptions): ShotRequest {
  const { surface, display, view, vehicle, seat, page, set = [], scenario } = options;
  return {
    surfaces: surface,
    displays: display,
    view,
    vehicle,
    seat,
    page,
    set: stateFrom(set),
    scenario,
    ...scriptChoice(options),
  };
}

/** Flags name files from the current folder, and may name a pipe. */
export function filesOfFlags({
  fileSystem = nodeFileSystem,
  markUnrepeatable,
}: Partial<Inputs> = {}): RequestFiles {
  function read(path: string, range?: { offset: number; length: number }): Uint8Array | undefined {
    const bytes = fileSystem.read(path, range);
    if (bytes || !existsSync(path)) return bytes;
    markUnrepeatable?.();
    return readFileSync(path);
  }
  return new RequestFiles({ status: (path) => fileSystem.status(path), read }, absolutePath('.'));
}

/** Chooses as every request does. If nothing was named, it also tells the user what else there is. */
export function chooseDisplays(project: Project, options: ShotOptions): Display[] {
  const { surface = [], display = [], view, vehicle, seat } = options;
  if (view === 'cockpit') return namedDisplays(project, { surfaces: surface, displays: display });
  const names = [...surface, ...display];
  // Where no display was found at all, that is the thing to say.
  if (names.length === 0 || !names.every((name) => project.unlistedDisplay(name))) allDisplays(project);
  const chosen = chosenDisplays(project, { surfaces: surface, displays: display, vehicle, seat });
  if (names.length === 0) noteOtherSurfaces(project, chosen);
  return chosen;
}

function noteOtherSurfaces(project: Project, chosen: readonly Display[]): void {
  const others = project.surfaces.map(({ displays }) => displays[0]!).filter((one) => !chosen.includes(one));
  if (others.length === 0) return;
  const named = (displays: readonly Display[]): string =>
    displays.map((one) => shortName(one, project.displays)).join(', ');
  const more = others.length - MOST_OTHERS_NAMED;
  const tail = more > 0 ? `, and ${counted(more, 'more surface')} that boresight list shows` : '';
  printNote(
    `Drawing ${named(chosen)}. --surface also takes ${named(others.slice(0, MOST_OTHERS_NAMED))}${tail}.`,
  );
}

export function allDisplays({ displays, workspace }: Project): readonly Display[] {
  if (displays.length > 0) return displays;
  throw new InputError(`No display was found in ${shownPath(workspace.root)}`, {
    help: 'A display is a class in a `class MFD` or in RscTitles, a dialog, or a file with `class Draw`.',
  });
}

function stateFrom(entries: readonly string[]): State {
  const state = mergeStates(...entries.map((entry) => parseStateEntry(entry)));
  const [fault] = checkState(state);
  if (fault) throw new InputError(`--set: ${fault.message}`, { help: fault.help });
  return state;
}
