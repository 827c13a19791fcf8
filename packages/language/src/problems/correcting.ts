import { locate, type Place } from '@boresight/base';
import type { Project } from '@boresight/project';
import { cursorAt } from '../cursor/cursor.ts';
import { placesOfWord, writtenAt } from '../cursor/words.ts';
import { bonesAround, mentionsOf } from '../navigation/bones.ts';
import type { Fixer } from './fixes.ts';

/** Mends a misspelling. */
export const correcting: Fixer = (project, location, { code, correction }) => {
  if (!correction) return undefined;
  const { written, meant, isSure } = correction;
  const places = placesOfSlip(project, writtenAt(location), written);
  if (places.length === 0) return undefined;
  return {
    title: `Change ${written} to ${meant}`,
    edits: places.map(({ file, offset, length }) => ({ file, offset, length, text: meant })),
    isSafe: isSure && places.every((one) => isOnlyThat(project, one, code)),
  };
};

/** A missing property is reported at its class, while the slip is the name of one that it has. */
function placesOfSlip(project: Project, place: Place, word: string): Place[] {
  const part = cursorAt(project, place).spots()[0]?.part;
  const slip = part?.is === 'class-name' && part.named?.ownProperties().find(({ name }) => name === word);
  return placesOfWord(project.workspace, slip ? writtenAt(locate(slip)) : place, word);
}

/** Shared text can be a slip in one place and right in another. */
function isOnlyThat(project: Project, place: Place, code: string): boolean {
  const cursor = cursorAt(project, place);
  const spots = cursor.spots();
  const roles = new Set(spots.map(({ part }) => (part.is === 'value' ? part.property.name : part.is)));
  if (code !== 'unknown-bone') return roles.size <= 1;
  const name = cursor.word.toLowerCase();
  const isAlwaysInValue = spots.every(({ part }) => part.is === 'value');
  return (
    isAlwaysInValue &&
    !spots.some(({ holder }) => bonesAround(holder).has(name)) &&
    !isBoneOfHeir(project, place, name)
  );
}

/** A display may inherit these points, and bring the bone itself. */
function isBoneOfHeir(project: Project, { file, offset }: Place, name: string): boolean {
  const bones = new Set(
    project.displays.flatMap(({ configClass }) => configClass.child('Bones')?.child(name) ?? []),
  );
  return [...bones].some((bone) =>
    mentionsOf(project, bone).uses.some((use) => use.file === file && use.offset === offset),
  );
}
