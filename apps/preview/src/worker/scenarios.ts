import { InputError } from '@boresight/base';
import { BUILT_IN_SCENARIOS, parseScenario, type Scenario, STATE_KEYS } from '@boresight/display';
import { type FileSystem, joinPath } from '@boresight/workspace';
import { SCENARIO_FOLDER } from './protocol.ts';

const FLIGHT_GROUPS = ['Flight', 'Position'];

/** The keys that would hold the aircraft against the scenario, if they stayed pinned. */
export function keysDrivenBy(scenario: Scenario | undefined): string[] {
  const states = scenario ? [scenario.set, ...scenario.keyframes.map(({ set }) => set)] : [];
  const flight = STATE_KEYS.filter(({ group }) => FLIGHT_GROUPS.includes(group)).map(({ key }) => key);
  return [...flight, ...states.flatMap(Object.keys)];
}

/** The built-in scenarios by name, and the project's by their path from its root. */
export class Scenarios {
  private readonly parsed = new Map<string, Scenario>(
    BUILT_IN_SCENARIOS.map((scenario) => [scenario.name, scenario]),
  );

  constructor(
    private readonly files: FileSystem,
    private readonly root: string,
  ) {}

  names(): string[] {
    const entries = this.files.list(joinPath(this.root, SCENARIO_FOLDER)) ?? [];
    const own = entries
      .map(({ name }) => `${SCENARIO_FOLDER}/${name}`)
      .filter((name) => /\.json$/i.test(name));
    return [...BUILT_IN_SCENARIOS.map(({ name }) => name), ...own.sort()];
  }

  /** Throws an `InputError` for one that is missing or wrong. */
  named(name: string): Scenario {
    if (!this.parsed.has(name)) this.parsed.set(name, this.read(name));
    return this.parsed.get(name)!;
  }

  private read(name: string): Scenario {
    const file = joinPath(this.root, name);
    const bytes = this.files.read(file);
    if (!bytes) throw new InputError(`There is no scenario "${name}"`);
    return parseScenario(bytes, file);
  }
}
