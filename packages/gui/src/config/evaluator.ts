import { type ConfigClass, configCommands } from '@boresight/config';
import type { Screen, StateValue } from '@boresight/display';
import { type CommandSet, type Environment, evaluateSqf, LANGUAGE, SqfVariables } from '@boresight/sqf';
import type { Color } from '../color.ts';
import { screenCommands } from './screen-commands.ts';

type Result = { readonly value: number } | { readonly value?: undefined; readonly reason: string };

export type Evaluation = Result & {
  /** What it read and did not find: a config entry, or a variable without which it fails. */
  readonly lacks?: string | undefined;
};

/** By lower-case name. */
export const NAMESPACES: ReadonlyMap<string, string> = new Map(
  ['profileNamespace', 'uiNamespace', 'missionNamespace', 'parsingNamespace'].map((name) => [
    name.toLowerCase(),
    name,
  ]),
);

/** The game sets these at start-up, so the fallbacks in its headers are not what players see. */
const PROFILE_COLORS: Readonly<Record<string, Color>> = {
  igui_text_rgb: [0.95, 0.95, 0.95, 1],
  igui_bcg_rgb: [0.2, 0.2, 0.2, 0.4],
  igui_warning_rgb: [0.8, 0.5, 0, 1],
  igui_error_rgb: [0.8, 0, 0, 1],
  gui_bcg_rgb: [0.77, 0.51, 0.08, 0.8],
  gui_titletext_rgb: [1, 1, 1, 1],
};

export const DEFAULT_PROFILE: ReadonlyMap<string, number> = new Map(
  Object.entries(PROFILE_COLORS).flatMap(([name, color]) =>
    color.map((part, at): [string, number] => [`profilenamespace.${name}_${'rgba'[at]}`, part]),
  ),
);

/** Works out the numbers that a config gives as code, once each, for one screen and one set of variables. */
export class Evaluator {
  private readonly results = new Map<string, Evaluation>();
  private readonly variablesByCode = new Map<string, Set<string>>();
  private readonly commands: CommandSet;
  /** The first config entry that the running code has read and not found. */
  private lackedEntry: string | undefined;

  constructor(
    private readonly root: ConfigClass,
    screen: Screen,
    /** By lower-case state key, such as `profilenamespace.my_x`. */
    private readonly variables: ReadonlyMap<string, StateValue>,
  ) {
    this.commands = LANGUAGE.with(
      screenCommands(screen),
      configCommands(root, ({ names }) => {
        this.lackedEntry ??= names.join(' >> ');
      }),
    );
  }

  evaluate(code: string): Evaluation {
    let result = this.results.get(code);
    if (!result) {
      result = this.run(code);
      this.results.set(code, result);
    }
    return result;
  }

  /** The state keys of the variables that this code read when it was evaluated. */
  variablesOf(code: string): Iterable<string> {
    return this.variablesByCode.get(code) ?? [];
  }

  variable(key: string): StateValue | undefined {
    return this.variables.get(key) ?? DEFAULT_PROFILE.get(key);
  }

  private run(code: string): Evaluation {
    const read = new Set<string>();
    this.lackedEntry = undefined;
    const result = resultOf(code, {
      commands: this.commands,
      variables: new SqfVariables(this.root.enums),
      getVariable: (namespace, name) => {
        read.add(`${namespace}.${name}`);
        return this.variable(`${namespace}.${name}`);
      },
    });
    if (read.size > 0) this.variablesByCode.set(code, read);
    const unset =
      result.value === undefined ? [...read].find((key) => this.variable(key) === undefined) : undefined;
    return { ...result, lacks: this.lackedEntry ?? (unset && hasNoFallback(code) ? unset : undefined) };
  }
}

/** As in `uiNamespace getVariable 'my_x'`, where no array follows the command. */
const hasNoFallback = (code: string): boolean => /getVariable\s*[^\s[]/i.test(code);

function resultOf(code: string, environment: Environment): Result {
  const result = evaluateSqf(code, environment);
  if (!result.ok) return { reason: result.message };
  const isNumeric = typeof result.value === 'number' || typeof result.value === 'boolean';
  return isNumeric ? { value: Number(result.value) } : { reason: `"${code}" gives no number` };
}
