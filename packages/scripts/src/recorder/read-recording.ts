import { counted, type Diagnostic, InputError, placeAt } from '@boresight/base';
import { checkState, type Keyframe, type State, type StateValue } from '@boresight/display';
import { LINE_MARK } from './recorder-script.ts';

/** What a scenario file holds, less its version and name. */
export interface RecordedFlight {
  readonly set: State;
  readonly step: readonly string[];
  readonly keyframes: readonly Keyframe[];
  /** How many recordings the log has. */
  readonly takes: number;
  readonly faults: readonly Diagnostic[];
}

interface Sample {
  readonly number: number;
  /** Where its first line is. */
  readonly offset: number;
  readonly pieceCount: number;
  readonly pieces: string[];
}

const LINE = new RegExp(`${LINE_MARK} (\\d+) (\\d+) (\\d+) (\\S*)( !)?`, 'g');
const FIELD = /^(\w+)(?:=(-?\d+(?:\.\d+)?)|:([\d.]*))$/;
const LAST_CODE_POINT = 0x10ffff;
const LONGEST_SECONDS = 86_400;

/** Turns the recorder's lines in an RPT into a scenario. `take` counts from 1, and is the last by default. */
export function readRecording(file: string, log: string, take?: number): RecordedFlight {
  const takes = takesIn(log);
  const samples = takes[(take ?? takes.length) - 1];
  if (!samples) {
    throw new InputError(
      `${file} has ${takes.length === 0 ? 'no recording' : `only ${counted(takes.length, 'recording')}`}`,
      {
        help: 'Run the recorder in the game, without -noLogs, and name the newest .rpt in %LOCALAPPDATA%\\Arma 3.',
      },
    );
  }
  const keyframes: Keyframe[] = [];
  const faults: Diagnostic[] = [];
  let expected = 0;
  for (const sample of samples) {
    const keyframe = keyframeOf(sample);
    const isSound = keyframe !== undefined && keyframe.time >= (keyframes.at(-1)?.time ?? 0);
    if (isSound) keyframes.push(keyframe);
    if (!isSound || sample.number !== expected) {
      faults.push({
        code: 'unreadable-file',
        severity: 'warning',
        message: `A sample is ${isSound ? 'missing before this one' : 'damaged, and left out'}. A user value that changed in it stays as it was until it next changes.`,
        location: placeAt(file, log, sample.offset),
      });
    }
    expected = sample.number + 1;
  }
  if (keyframes.length === 0)
    throw new InputError(`No sample of that recording in ${file} can be read`, {
      location: faults[0]?.location,
    });
  const keys = new Set(keyframes.flatMap(({ set }) => Object.keys(set)));
  const step = [...keys].filter((key) => /^user\d/.test(key));
  return { set: { placeholders: 0 }, step, keyframes, takes: takes.length, faults };
}

/** A recording starts wherever the samples' numbers start again. */
function takesIn(log: string): Sample[][] {
  const takes: Sample[][] = [];
  for (const { 1: given, 2: piece, 3: pieceCount, 4: text, 5: end, index } of log.matchAll(LINE)) {
    const number = Number(given);
    let last = takes.at(-1)?.at(-1);
    if (!last || number < last.number || (number === 0 && piece === '1')) {
      takes.push([]);
      last = undefined;
    }
    if (last?.number !== number)
      takes.at(-1)!.push({ number, offset: index, pieceCount: Number(pieceCount), pieces: [] });
    const { pieces } = takes.at(-1)!.at(-1)!;
    if (end && Number(piece) === pieces.length + 1) pieces.push(text!);
  }
  return takes;
}

function keyframeOf({ pieces, pieceCount }: Sample): Keyframe | undefined {
  const [written = '', ...fields] = pieces.join('').split(';');
  const time = Number(written);
  if (pieces.length !== pieceCount || written === '' || !(time >= 0 && time <= LONGEST_SECONDS))
    return undefined;
  // The game prints what is no number in words of its own. That key alone is left out.
  const set = Object.fromEntries(fields.flatMap(entryOf));
  return checkState(set).length === 0 ? { time, set } : undefined;
}

function entryOf(field: string): [string, StateValue][] {
  const [, key, number, codes] = FIELD.exec(field) ?? [];
  if (key === undefined) return [];
  if (number !== undefined) return [[key, Number(number) + 0]];
  const points = codes!.split('.').filter(Boolean).map(Number);
  return [
    [key, points.map((point) => String.fromCodePoint(point <= LAST_CODE_POINT ? point : 0xfffd)).join('')],
  ];
}
