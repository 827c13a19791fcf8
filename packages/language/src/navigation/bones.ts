import { locate, type Place, type Span } from '@boresight/base';
import { type ConfigClass, lineageOf, parentSpanOf, type Value } from '@boresight/config';
import { MfdDisplay } from '@boresight/engine';
import { iconClassesOf } from '@boresight/lint';
import { boneIn, CLASSES, classesByName, isNamed } from '@boresight/parser';
import type { Project } from '@boresight/project';
import { drawingOf, holdsPoints, valueRowAt } from '../cursor/kinds.ts';
import { type Spot, scalarsIn } from '../cursor/spot.ts';
import { keyOf, placesOfWord, writtenAt } from '../cursor/words.ts';

/** Where a bone is named in the drawings that have it. */
export interface BoneMentions {
  readonly drawings: readonly ConfigClass[];
  readonly declarations: readonly Place[];
  /** In points, and as the parent of other bones. */
  readonly uses: readonly Place[];
}

const POINT_PROPERTIES = [
  ...new Set(CLASSES.flatMap(({ properties }) => properties.filter(holdsPoints).map(({ name }) => name))),
];

/** By name in lower case. */
export const bonesAround = (holder: ConfigClass): Map<string, ConfigClass> =>
  classesByName(drawingOf(holder)?.child('Bones'));

/** The bone that a point names there, or that a heading in `Bones` does. */
export function boneAt(spot: Spot): ConfigClass | undefined {
  const { part, holder } = spot;
  if (part.is === 'class-name' && isNamed(holder, 'Bones')) return part.named;
  if (part.is === 'parent-name' && isNamed(holder, 'Bones')) return part.named?.parent;
  const name = part.is === 'value' && part.scalar && holdsPoints(valueRowAt(spot)) && boneIn(part.scalar);
  return name ? drawingOf(holder)?.child('Bones')?.child(name) : undefined;
}

/**
 * Displays share text through includes, macros and parents. So this follows the name from the bone's own
 * drawing into every other that shares a mention of it, and on from those.
 */
export function mentionsOf(project: Project, bone: ConfigClass): BoneMentions {
  const finder = new MentionFinder(project, bone.name.toLowerCase());
  const displays = project.displays.filter((one) => one instanceof MfdDisplay).map((one) => one.configClass);
  const drawings = new Set([drawingOf(bone) ?? [], displays, iconClassesOf(project)].flat());
  const others = new Set([...drawings].map((drawing) => finder.in(drawing)));
  const related: BoneMentions[] = [];
  const known = new Set(finder.placesOf(bone.declarations).map(keyOf));
  for (let count = -1; count < related.length; ) {
    count = related.length;
    for (const other of others) {
      const keys = [...other.declarations, ...other.uses].map(keyOf);
      if (!keys.some((key) => known.has(key))) continue;
      others.delete(other);
      related.push(other);
      for (const key of keys) known.add(key);
    }
  }
  return {
    drawings: related.flatMap((one) => one.drawings),
    declarations: related.flatMap((one) => one.declarations),
    uses: related.flatMap((one) => one.uses),
  };
}

class MentionFinder {
  /** Locating is slow, and displays share most of their nodes. */
  private readonly placesBySpan = new Map<Span, Place>();

  constructor(
    private readonly project: Project,
    private readonly name: string,
  ) {}

  in(drawing: ConfigClass): BoneMentions {
    const headings = (drawing.child('Bones') ? lineageOf(drawing.child('Bones')!) : [])
      .flatMap((section) => section.ownClasses())
      .flatMap((bone) => bone.declarations);
    const heirs = headings.filter(({ parentName }) => parentName?.toLowerCase() === this.name);
    const draw = drawing.child('Draw');
    return {
      drawings: [drawing],
      declarations: this.placesOf(headings.filter(({ name }) => name.toLowerCase() === this.name)),
      uses: this.placesOf([
        ...heirs.flatMap((heir) => parentSpanOf(heir) ?? []),
        ...(draw ? this.inPoints(draw, new Set()) : []),
      ]),
    };
  }

  /** Without the quotes. A name that is pasted together has the place of all its parts. */
  placesOf(spans: readonly Span[]): Place[] {
    return spans.map((span) => {
      if (!this.placesBySpan.has(span)) {
        const { source, start, end } = span;
        const isQuoted = end - start === this.name.length + 2;
        const place = writtenAt(locate(isQuoted ? { source, start: start + 1, end: end - 1 } : span));
        const isBare = place.length === this.name.length;
        this.placesBySpan.set(span, isBare ? place : (this.soleWordIn(place) ?? place));
      }
      return this.placesBySpan.get(span)!;
    });
  }

  private soleWordIn(place: Place): Place | undefined {
    const words = placesOfWord(this.project.workspace, place, this.name);
    return words.length === 1 ? words[0] : undefined;
  }

  /** Also in what it inherits and does not draw, since an heir may draw that. */
  private inPoints(element: ConfigClass, seen: Set<ConfigClass>): Value[] {
    return lineageOf(element).flatMap((member) => {
      if (seen.has(member)) return [];
      seen.add(member);
      const points = member
        .ownProperties()
        .filter(({ name }) => POINT_PROPERTIES.includes(name.toLowerCase()));
      return [
        ...points.flatMap(({ value }) => scalarsIn(value).filter((item) => boneIn(item) === this.name)),
        ...member.ownClasses().flatMap((inner) => this.inPoints(inner, seen)),
      ];
    });
  }
}
