import { locate } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import { cursorAt } from '../cursor/cursor.ts';
import { kindOf } from '../cursor/kinds.ts';
import { textAt, uniquePlaces, writtenAt } from '../cursor/words.ts';
import { printValue } from '../edits/text/print.ts';
import { helpOnValue } from '../help/values.ts';
import type { Fixer } from './fixes.ts';

/** Writes the values that a lint worked out. Bones with the same values share one finding, and so its fix. */
export const settingValues: Fixer = (project, location, { rightValues = {} }) => {
  const bone = cursorAt(project, writtenAt(location)).spots()[0]?.holder;
  const wanted = Object.entries(rightValues).map(([name, parts]) => ({ name, text: printValue(parts) }));
  if (!bone || wanted.length === 0 || wanted.some(({ name }) => !bone.value(name))) return undefined;
  const family = (bone.outer?.ownClasses() ?? []).filter((other) => aimOf(other) === aimOf(bone));
  const edits = wanted.flatMap(({ name, text }) =>
    uniquePlaces(family.map((member) => writtenAt(locate(member.value(name)!)))).map((place) => ({
      place,
      text,
    })),
  );
  if (!edits.every(({ place }) => textAt(project.workspace, place).startsWith('{'))) return undefined;
  return {
    title: `Write ${wanted.map(({ name, text }) => `${name}[] = ${text}`).join(' and ')}`,
    edits: edits.map(({ place: { file, offset, length }, text }) => ({ file, offset, length, text })),
    // It moves what hangs on the bone.
    isSafe: false,
  };
};

function aimOf(bone: ConfigClass): string {
  const values = ['pos0', 'pos10'].map((name) => {
    const value = bone.value(name);
    return value && helpOnValue(bone, name, value).title;
  });
  return [kindOf(bone)?.name, ...values].join();
}
