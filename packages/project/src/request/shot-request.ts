import { mergeStates, parseStateEntry, type State } from '@boresight/display';
import type { ScriptChoice } from '@boresight/workspace';
import type { DisplayChoice } from '../surfaces/choose.ts';

/**
 * A picture as a user asks for it: with flags, in a test case, through the library or in the preview.
 * It is plain data that survives JSON. A new option is a field here and a step in `resolveShot`.
 */
export interface ShotRequest extends DisplayChoice, ScriptChoice {
  /** `cockpit` draws the whole seat of the displays, as it is seen from there. `flat` is the default. */
  readonly view?: 'flat' | 'cockpit' | undefined;
  readonly page?: string | undefined;
  readonly set?: State | undefined;
  /** A file's path, or else a built-in scenario's name. */
  readonly scenario?: string | undefined;
  /** A file's path from the project's root, `generated` or `flat`. Without one here or in the project, a cockpit has the generated one. */
  readonly terrain?: string | undefined;
  /** Without one the picture is a still, in which overlays have already faded in. */
  readonly timeSeconds?: number | undefined;
  /** The longer side as `512`, or both sides as `1024x768`. */
  readonly size?: string | undefined;
  /** A CSS colour. */
  readonly background?: string | undefined;
}

/** Reads each value as `--set` does, so that `"10"` is a number for `pitch` and a text for `userText1`. */
export function parseState(written: Readonly<Record<string, string | number | boolean>>): State {
  return mergeStates(...Object.entries(written).map(([key, value]) => parseStateEntry(`${key}=${value}`)));
}
