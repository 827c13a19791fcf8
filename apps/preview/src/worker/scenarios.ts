import { BUILT_IN_SCENARIOS, type Scenario, STATE_KEYS } from '@boresight/display';
import { type FileSystem, joinPath } from '@boresight/workspace';
import { SCENARIO_FOLDER } from './protocol.ts';

const FLIGHT_GROUPS = ['Flight', 'Position'];
/** These say where on the map a flight begins. */
const MAP_KEYS = ['mapX', 'mapY'];

/** The keys that would hold the aircraft against the scenario, if they stayed pinned. */
export function keysDrivenBy(scenario: Scenario | undefined): string[] {
  const states = scenario ? [scenario.set, ...scenario.keyframes.map(({ set }) => set)] : [];
  const flight = STATE_KEYS.filter(({ group }) => FLIGHT_GROUPS.includes(group)).map(({ key }) => key);
  return [...flight.filter((key) => !MAP_KEYS.includes(key)), ...states.flatMap(Object.keys)];
}

/** The built-in scenarios by name, and the project's by their path from its root. */
export function scenarioNames(files: FileSystem, root: string): string[] {
  const entries = files.list(joinPath(root, SCENARIO_FOLDER)) ?? [];
  const own = entries.map(({ name }) => `${SCENARIO_FOLDER}/${name}`).filter((name) => /\.json$/i.test(name));
  return [...BUILT_IN_SCENARIOS.map(({ name }) => name), ...own.sort()];
}
