import type { XmlElement } from '@rgrove/parse-xml';

const LONGEST_NAME = 60;

/** A class cannot share its name with a keyword, or with a property of the group that it is in. */
const RESERVED =
  /^(class|delete|enum|import|type|condition|color|alpha|width|clip(TL|BR)(Parallax)?|blinking(Pattern|StartsOn))$/i;

/** The name in the editor's list of layers, where it has letters that a class can take, or else the id. */
export function nameOf({ attributes }: XmlElement): string | undefined {
  // Illustrator spells what an id cannot hold as _x20_.
  const id = attributes.id?.replace(/_x([\da-f]{2,4})_/gi, (_, code) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );
  return [attributes['inkscape:label'], attributes['data-name'], id].map(classNameOf).find(Boolean);
}

/** `left wing` becomes `left_wing`. Undefined if nothing of it is left. */
export function classNameOf(words: string | undefined): string | undefined {
  const unaccented = words?.normalize('NFKD').replace(/\p{M}/gu, '');
  const name = unaccented
    ?.match(/[a-z\d]+/gi)
    ?.join('_')
    .slice(0, LONGEST_NAME);
  if (!name) return undefined;
  return /^\d/.test(name) || RESERVED.test(name) ? `_${name}` : name;
}

/** Gives each name as it is the first time, and numbered after that. */
export function uniqueNames(): (wanted: string) => string {
  const counts = new Map<string, number>();
  return function unique(wanted): string {
    const count = (counts.get(wanted.toLowerCase()) ?? 0) + 1;
    counts.set(wanted.toLowerCase(), count);
    return count === 1 ? wanted : unique(`${wanted}_${count}`);
  };
}
