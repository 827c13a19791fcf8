import type { Span } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';

/** Tells the project's own text from that of the game and other mods. */
export type IsInProject = (span: Span) => boolean;

/**
 * Whether the project gives no property to this class, to a class in it, or to a parent of either. Mods write
 * such classes only to reach a base: `class RscDisplayMain { class Controls { class Logo; }; };`.
 */
export function isBare(configClass: ConfigClass, isInProject: IsInProject): boolean {
  const met = new Set([configClass]);
  // A set's iterator also visits what is added meanwhile.
  for (const one of met) {
    const ours = one.declarations.filter(isInProject);
    if (ours.some(({ body }) => body?.some(({ kind }) => kind !== 'class'))) return false;
    if (ours.length === 0) continue;
    for (const next of one.parent ? [one.parent, ...one.ownClasses()] : one.ownClasses()) met.add(next);
  }
  return true;
}

/** A class of the game or of another mod, which the project names and leaves as it is. */
export function isRestatement(configClass: ConfigClass, isInProject: IsInProject): boolean {
  const { declarations } = configClass;
  const isFromElsewhere = !configClass.value('idd') || !declarations.every(isInProject);
  return isFromElsewhere && declarations.some(isInProject) && isBare(configClass, isInProject);
}
