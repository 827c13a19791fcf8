import type { Location } from '@boresight/base';
import type { Display, Input, State, StateValue } from '@boresight/display';
import { exactSelector } from '@boresight/gui';
import type { Shot } from '../shot.ts';

const USER_SLOT = /^user(?:Text)?\d+$/i;

/** A value that a script wrote, and the place that last did. */
export interface WrittenValue {
  readonly name: string;
  readonly value: StateValue;
  readonly location: Location | undefined;
}

/** Those of a control, or the user slots that an element, its bones and the groups round it read. */
export function valuesWrittenFor(
  shot: Shot,
  display: Display,
  path: string,
  timeSeconds: number,
): WrittenValue[] {
  const { run } = shot;
  if (!run) return [];
  const state = run.stateAt(timeSeconds);
  const written = (key: string, name = key): WrittenValue[] =>
    state[key] === undefined ? [] : [{ name, value: state[key], location: run.writerOf(key, timeSeconds) }];
  if (display.screenSize) {
    const prefix = `${exactSelector(display.configClass.name, path)}.`;
    return Object.keys(state).flatMap((key) =>
      key.startsWith(prefix) ? written(key, key.slice(prefix.length)) : [],
    );
  }
  const { chain = [] } = display.inspect(path, shot.situationAt(timeSeconds)) ?? {};
  const bones = chain.map(({ label }) => `Bones/${label.split(' ')[0]}`.toLowerCase());
  const counts = (reader: string): boolean =>
    `${path}/`.startsWith(`${reader}/`) || bones.includes(reader.toLowerCase());
  const slots = slotsReadBy(display).filter(({ readers }) => readers.some(counts));
  const isOwn = ({ readers }: Input): number => Number(readers.includes(path));
  return slots.sort((one, other) => isOwn(other) - isOwn(one)).flatMap(({ key }) => written(key));
}

/** By what scripts have written. Only an overlay or a dialog is ever open. */
export const isOpenIn = (written: State, { screenSize, configClass }: Display): boolean =>
  screenSize !== undefined && written[`${exactSelector(configClass.name, '')}.show`] === 1;

export const slotsReadBy = (display: Display): Input[] =>
  display.inputs().filter(({ key }) => USER_SLOT.test(key));
