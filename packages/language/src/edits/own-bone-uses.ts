import { locate, type Place } from '@boresight/base';
import type { ConfigClass, Value } from '@boresight/config';
import { MfdDisplay } from '@boresight/engine';
import { walkElements } from '@boresight/parser';
import type { Subject } from './action.ts';
import { codeOf, holds, isText, keyOf, Tokens } from './macros/expansion.ts';
import { ownBonesOf } from './move/own-bones.ts';
import { classOf, elementAt } from './subject.ts';
import type { Stretch } from './text/source-file.ts';
import { closingBrace, definitionOf } from './text/statements.ts';

export interface BoneUses {
  readonly bone: ConfigClass;
  /** Each place where its name stands, without quotes. */
  readonly places: readonly Place[];
}

const scalarsIn = (value: Value | undefined): Value[] =>
  value?.kind === 'array' ? value.items.flatMap(scalarsIn) : value ? [value] : [];

/** The bones that only this element hangs on, and that a copy of its text could be given others for. */
export function ownBoneUses(subject: Subject, path: string, { file, start, end }: Stretch): BoneUses[] {
  const [{ display }, element] = [subject, elementAt(subject, path)];
  if (!element || !(display instanceof MfdDisplay)) return [];
  const text: Place = { file, offset: start, length: end - start, line: 1, column: 1 };
  const values = walkElements(element).flatMap((one) =>
    ['points', 'pos', 'right', 'down'].flatMap((name) => scalarsIn(classOf(subject, one.path).value(name))),
  );
  if (!values.every(isText)) return [];

  return ownBonesOf(element, { ...subject, display }).flatMap(({ key, part: { owner: bone } }) => {
    const places = values
      .filter((value) => value.kind === 'string' && value.value.trim().toLowerCase() === key)
      .map((value) => {
        const from = value.start + codeOf(value).toLowerCase().indexOf(key);
        return locate({ source: value.source, start: from, end: from + key.length });
      });
    const isPlain = places.every(
      (place) => place.macros.length === 0 && place.length === key.length && holds(text, place),
    );
    const canBeCopied =
      isPlain && closingBrace(definitionOf(bone)).macros.length === 0 && new Tokens().ownPlaceOf(bone);
    return canBeCopied
      ? { bone, places: [...new Map(places.map((place) => [keyOf(place), place])).values()] }
      : [];
  });
}
