import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { counted, InputError } from '@boresight/base';
import {
  BUILT_IN_SCENARIOS,
  checkState,
  type Display,
  mergeStates,
  parseScenario,
  parseStateEntry,
  type Scenario,
  type State,
} from '@boresight/display';
import { namedDisplays, type Project, type ShotRequest, shortName } from '@boresight/project';
import type { Command } from 'commander';
import { printNote, shownPath } from '../terminal/output.ts';
import { numberBetween, repeated } from './parsers.ts';

export interface ChoiceOptions {
  readonly surface?: readonly string[];
  readonly display?: readonly string[];
}

export interface ShotOptions extends ChoiceOptions {
  readonly page?: string;
  readonly set?: readonly string[];
  readonly scenario?: string;
  readonly time?: number;
}

export const LATEST_TIME_SECONDS = 1e6;
const MOST_OTHERS_NAMED = 8;

/** The options that say what to draw, and in which state. */
export function withShotOptions(command: Command): Command {
  return command
    .optionsGroup('What to draw:')
    .option('--surface <name>', 'a screen with all its layers, by the name of any of them', repeated)
    .option('--display <name>', 'one layer, by any unique ending of its name; repeat it to overlap', repeated)
    .option('--page <name>', 'a page that `list` shows')
    .option('--set <key=value>', 'steer the aircraft or pin a source; repeatable', repeated)
    .option('--scenario <file>', 'a scenario file, or the name of a built-in one')
    .option('--time <seconds>', 'the moment to draw', numberBetween(0, LATEST_TIME_SECONDS));
}

export function shotRequest({ page, set = [], scenario }: ShotOptions): ShotRequest {
  return { page, set: stateFrom(set), scenario: scenario === undefined ? undefined : loadScenario(scenario) };
}

/** The displays named, or else all on the first one's glass. */
export function chosenDisplays(project: Project, { surface, display }: ChoiceOptions): Display[] {
  const names = [...(surface ?? []), ...(display ?? [])];
  if (names.length === 0) return firstGlass(project);
  // Where no display was found at all, that is the thing to say.
  if (!names.every((name) => project.unlistedDisplay(name))) allDisplays(project);
  return namedDisplays(project, { surfaces: surface, displays: display });
}

function firstGlass(project: Project): Display[] {
  const all = allDisplays(project);
  const chosen = project.sharingGlass(all[0]!);
  const others = project.surfaces.map(({ displays }) => displays[0]!).filter((one) => !chosen.includes(one));
  if (others.length > 0) {
    const named = (displays: readonly Display[]): string =>
      displays.map((one) => shortName(one, all)).join(', ');
    const more = others.length - MOST_OTHERS_NAMED;
    const tail = more > 0 ? `, and ${counted(more, 'more surface')} that boresight list shows` : '';
    printNote(
      `Drawing ${named(chosen)}. --surface also takes ${named(others.slice(0, MOST_OTHERS_NAMED))}${tail}.`,
    );
  }
  return chosen;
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

function loadScenario(name: string): Scenario {
  if (existsSync(name)) return parseScenario(readFileSync(name), resolve(name));
  const builtIn = BUILT_IN_SCENARIOS.find((scenario) => scenario.name === name.toLowerCase());
  if (builtIn) return builtIn;
  throw new InputError(`There is no scenario file "${name}"`, {
    help: `The built-in scenarios are ${BUILT_IN_SCENARIOS.map((scenario) => scenario.name).join(', ')}.`,
  });
}
