import { InputError } from '@boresight/base';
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
import { type DisplayChoice, namedDisplays, type Project } from '@boresight/project';
import { type FileSystem, relativePath } from '@boresight/workspace';
import { Take, type TakeRequest } from './take.ts';

/** A picture as a user asks for it, in the project file or in code. */
export interface WrittenRequest extends DisplayChoice, Omit<TakeRequest, 'set' | 'scenario'> {
  readonly set?: Readonly<Record<string, string | number | boolean>> | undefined;
  /** An absolute path. One that is a built-in scenario's name in the project's root need not exist. */
  readonly scenario?: string | undefined;
}

export function takeOf(project: Project, fileSystem: FileSystem, request: WrittenRequest): Take {
  const { set = {}, scenario } = request;
  return new Take(project, chosenDisplays(project, request), {
    ...request,
    set: checkedState(set),
    scenario: scenario === undefined ? undefined : readScenario(project, fileSystem, scenario),
  });
}

/** Those that are named, or else all on the first display's glass. */
function chosenDisplays(project: Project, choice: DisplayChoice): Display[] {
  const named = namedDisplays(project, choice);
  if (named.length > 0) return named;
  const [first] = project.displays;
  if (!first) throw new InputError('The project has no display');
  return project.sharingGlass(first);
}

function checkedState(set: NonNullable<WrittenRequest['set']>): State {
  const state = mergeStates(...Object.entries(set).map(([key, value]) => parseStateEntry(`${key}=${value}`)));
  const [fault] = checkState(state);
  if (fault) throw new InputError(fault.message, { help: fault.help });
  return state;
}

function readScenario({ workspace }: Project, fileSystem: FileSystem, path: string): Scenario {
  const bytes = fileSystem.read(path);
  if (bytes) return parseScenario(bytes, path);
  const name = relativePath(workspace.root, path);
  const builtIn = BUILT_IN_SCENARIOS.find((scenario) => scenario.name === name.toLowerCase());
  if (builtIn) return builtIn;
  throw new InputError(`There is no scenario file "${name}"`, {
    help: `The built-in scenarios are ${BUILT_IN_SCENARIOS.map((scenario) => scenario.name).join(', ')}.`,
  });
}
