import { fieldName, JsonDocument, type JsonFormat, type Path, validate } from '@boresight/base/json';
import { checkKey, checkState } from '../state/check.ts';
import { keyInfo } from '../state/key-info.ts';
import type { Keyframe, Scenario, State, StateValue } from '../state.ts';
import { SCENARIO_SCHEMA, type ScenarioFile } from './schema.ts';
import { SCENARIO_VERSION } from './version.ts';

const SCENARIO_FORMAT: JsonFormat<ScenarioFile> = {
  noun: 'scenario',
  version: SCENARIO_VERSION,
  schema: SCENARIO_SCHEMA,
  helpForField: (name) => (checkKey(name) ? undefined : `Put "${name}" inside "set".`),
};

/** Reads a scenario file. Throws an `InputError` at the first fault. */
export function parseScenario(content: string | Uint8Array, file: string): Scenario {
  const document = new JsonDocument(content, file);
  validate(document, SCENARIO_FORMAT);
  // Not zod's copy, which drops a key named __proto__ without a word.
  const written = document.value as ScenarioFile;
  const set = stateOf(document, ['set'], written.set);
  const keyframes = keyframesOf(document, written);

  const end = keyframes.at(-1)?.time ?? 0;
  const { duration = end, name = nameOfFile(file), step = [] } = written;
  if (duration < end)
    throw document.fault(['duration'], `"duration" ends before the last keyframe, at ${end} s`);
  for (const [index, key] of step.entries()) {
    const fault = checkKey(key);
    if (fault) throw document.fault(['step', index], `step: ${fault.message}`, fault.help);
  }
  return { name, duration, set, keyframes: withSteps(set, keyframes, step) };
}

function stateOf(document: JsonDocument, path: Path, written: ScenarioFile['set'] = {}): State {
  const entries = Object.entries(written);
  const state = Object.fromEntries(
    entries.map(([key, value]) => [key, typeof value === 'boolean' ? Number(value) : value]),
  );
  const [fault] = checkState(state);
  if (fault) throw document.fault([...path, fault.key], `${fieldName(path)}: ${fault.message}`, fault.help);
  return state;
}

function keyframesOf(document: JsonDocument, { keyframes = [] }: ScenarioFile): Keyframe[] {
  return keyframes.map(({ time, set }, index) => {
    const path = ['keyframes', index, 'time'];
    const before = keyframes[index - 1]?.time ?? 0;
    if (time < before) {
      throw document.fault(
        path,
        `"${fieldName(path)}" goes back from ${before} s to ${time} s`,
        'List keyframes in order of time.',
      );
    }
    return { time, set: stateOf(document, ['keyframes', index, 'set'], set) };
  });
}

/** A key steps by being given its old value again, at the very time that it gets the new one. */
function withSteps(set: State, keyframes: readonly Keyframe[], step: readonly string[]): Keyframe[] {
  const stepped = new Set(step.map((key) => keyInfo(key).id));
  const latest = new Map(Object.entries(set).map(([key, value]) => [keyInfo(key).id, value]));
  return keyframes.flatMap((keyframe) => {
    const held: [string, StateValue][] = [];
    for (const [key, value] of Object.entries(keyframe.set)) {
      const { id } = keyInfo(key);
      if (stepped.has(id) && latest.has(id)) held.push([key, latest.get(id)!]);
      latest.set(id, value);
    }
    return held.length > 0 ? [{ time: keyframe.time, set: Object.fromEntries(held) }, keyframe] : [keyframe];
  });
}

function nameOfFile(file: string): string {
  return file.replace(/^.*[\\/]/, '').replace(/(\.scenario)?\.jsonc?$/i, '');
}
