import type { Scenario } from '../state.ts';
import { SCENARIO_VERSION } from './version.ts';

/** The text of a scenario file, which `parseScenario` reads back. */
export function formatScenario({ name, duration, set, keyframes }: Scenario): string {
  return `${JSON.stringify({ version: SCENARIO_VERSION, name, duration, set, keyframes }, undefined, 2)}\n`;
}
