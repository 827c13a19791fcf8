import type { State } from '@boresight/display';

/** Says which of a state's keys about the world change nothing in this picture, a sentence each. */
export function idleWorldKeys(state: State, isCockpit: boolean, hasTerrain: boolean): string[] {
  const given = (...ids: string[]): string[] =>
    Object.keys(state).filter((key) => ids.includes(key.toLowerCase()));
  return [
    ...(isCockpit ? [] : given('conditions', 'vision')).map(
      (key) => `"${key}" shows only in the cockpit view.`,
    ),
    ...(hasTerrain ? given('groundelevation') : []).map(
      (key) => `"${key}" counts only where the terrain is "flat".`,
    ),
  ];
}
