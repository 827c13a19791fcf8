import type { TextEdit } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import type { Display } from '@boresight/display';
import { MfdDisplay } from '@boresight/engine';
import type { Projection } from '@boresight/parser';
import { CannotEdit } from '../edits/cannot-edit.ts';
import { freeName, insertClasses } from '../edits/text/insert.ts';
import type { NewClass } from '../edits/text/print.ts';
import type { SourceText } from '../edits/text/source-file.ts';
import { draftPart, type Part } from './part.ts';
import type { PartTarget } from './rig.ts';
import type { PartValues } from './settings.ts';

/** Where something is to be added. */
export interface Destination {
  readonly display: Display;
  /** The path of a group. By default `Draw`. */
  readonly into?: string | undefined;
  readonly sourceText: SourceText;
  /** What the vehicle's model says, for a glass whose own bones say nothing. */
  readonly modelOptics?: Projection | undefined;
}

export interface Addition {
  readonly edits: readonly TextEdit[];
  /** That of the new group. */
  readonly path: string;
  /** What the user should know was assumed. */
  readonly guess?: string | undefined;
}

const CARRYING: readonly string[] = ['fixed', 'linear', 'vector', 'ils'];
const ASSUMED_OPTICS =
  "No bone or model told where the world lies on this glass, so the new bones' pos0 and pos10 are a guess.";

const targetOf = ({ display, modelOptics }: Destination): PartTarget => ({
  aspect: display.aspect().ratio,
  optics: display.optics?.() ?? modelOptics,
  isHelmet: display.kind === 'helmet',
});

/** Writes a part's group and its bones, under names that are free. Throws `CannotEdit`. */
export function addPart(destination: Destination, part: Part, chosen: PartValues): Addition {
  const { display, sourceText } = destination;
  const bones = display.configClass.child('Bones');
  const draft = draftPart(part, chosen, targetOf(destination), {
    group: freeName(holderOf(destination).holder, part.name),
    isBoneTaken: (name) => bones?.child(name) !== undefined,
  });
  const { edits, path } = addGroup(destination, draft.group);
  const withBones = bones
    ? insertClasses(bones, draft.bones, sourceText)
    : insertClasses(display.configClass, [{ name: 'Bones', classes: draft.bones }], sourceText);
  return { edits: [withBones, ...edits], path, guess: draft.hasAssumedOptics ? ASSUMED_OPTICS : undefined };
}

/** Writes a group in front of all else in its destination. Throws `CannotEdit`. */
export function addGroup(destination: Destination, group: NewClass): Addition {
  const { holder, path } = holderOf(destination);
  const name = freeName(holder, group.name);
  return {
    edits: [insertClasses(holder, [{ ...group, name }], destination.sourceText)],
    path: `${path}/${name}`,
  };
}

/** The bones that move a shape without turning, mirroring or shrinking it. */
export function bonesThatCarry(display: Display): string[] {
  const bones = display instanceof MfdDisplay ? Object.values(display.scene.bones) : [];
  return bones.flatMap(({ type, path }) =>
    CARRYING.includes(type) ? path.slice(path.indexOf('/') + 1) : [],
  );
}

function holderOf({ display, into }: Destination): { holder: ConfigClass; path: string } {
  if (!(display instanceof MfdDisplay))
    throw new CannotEdit('An overlay or a dialog has no class Draw to add this to.');
  const path = into ?? display.scene.draw.path;
  const holder = display.classAt(path);
  if (!holder || holder.value('type'))
    throw new CannotEdit(`${display.name} has no group ${path} to add this to.`);
  return { holder, path };
}
