import { type InputError, suggest } from '@boresight/config';
import type * as z from 'zod/mini';
import { checkKey, checkState } from '../state/check.ts';
import { keyInfo } from '../state/key-info.ts';
import type { Keyframe, Scenario, State, StateValue } from '../state.ts';
import { fieldName, JsonDocument, type Path } from './json-document.ts';
import { KEYFRAME_SCHEMA, SCENARIO_SCHEMA, type ScenarioFile } from './schema.ts';
import { SCENARIO_VERSION } from './version.ts';

/** Reads a scenario file. Throws an `InputError` at the first fault. */
export function parseScenario(text: string, file: string): Scenario {
  const document = new JsonDocument(text, file);
  const written = validated(document);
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

function validated(document: JsonDocument): ScenarioFile {
  const { version } = (document.value ?? {}) as { version?: unknown };
  if (typeof version === 'number' && version > SCENARIO_VERSION) {
    const message = `The scenario has version ${version}, and this Boresight reads up to ${SCENARIO_VERSION}`;
    throw document.fault(['version'], message, 'Update Boresight.');
  }
  const { error } = SCENARIO_SCHEMA.safeParse(document.value);
  if (error) {
    // A misspelt field is also a missing one, and the spelling is what to mend.
    throw faultOf(
      document,
      error.issues.find(({ code }) => code === 'unrecognized_keys') ?? error.issues[0]!,
    );
  }
  document.refuseRepeatedNames();
  // Not zod's copy, which drops a key named __proto__ without a word.
  return document.value as ScenarioFile;
}

function faultOf(document: JsonDocument, issue: z.core.$ZodIssue): InputError {
  const path = issue.path as Path;
  if (issue.code === 'unrecognized_keys') return unknownField(document, path, issue.keys[0]!);
  const field = path.length > 0 ? `"${fieldName(path)}"` : 'A scenario';
  return document.fault(
    path,
    `${field} ${document.has(path) ? 'must be' : 'is missing, and must be'} ${issue.message}`,
  );
}

function unknownField(document: JsonDocument, path: Path, name: string): InputError {
  const fields = Object.keys((path.length > 0 ? KEYFRAME_SCHEMA : SCENARIO_SCHEMA).shape);
  const near = suggest(name, fields);
  let help = near ? `Did you mean "${near}"?` : `The fields here are ${fields.join(', ')}.`;
  if (!checkKey(name) && !near) help = `Put "${name}" inside "set".`;
  return document.fault([...path, name], `There is no field "${fieldName([...path, name])}"`, help);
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
