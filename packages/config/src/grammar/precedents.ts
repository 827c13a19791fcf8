import { lastAtOrBefore, type SourceMap } from '@boresight/base';
import type { Inclusion } from '../preprocessor/fragment.ts';
import type { ClassDeclaration, Statement } from '../syntax.ts';

/**
 * An earlier parse of the same file: before a save, or under other macros, as for the other screen. It had no fault
 * and used no variable, so each of its classes follows from its own text alone.
 */
export interface Precedent {
  readonly text: string;
  readonly source: SourceMap;
  readonly statements: readonly Statement[];
  readonly inclusions: readonly Inclusion[];
}

interface Namesake {
  readonly precedent: Precedent;
  readonly declaration: ClassDeclaration;
}

/** The classes with a body at one path of the precedents, by name. */
type Level = ReadonlyMap<string, readonly Namesake[]>;

const NONE: Level = new Map();

/** Follows the tokenizer through a text's classes, and finds those that a precedent has letter for letter. */
export class Precedents {
  private readonly levels: Level[];

  constructor(
    precedents: readonly Precedent[],
    private readonly text: string,
    private readonly inclusions: readonly Inclusion[],
  ) {
    this.levels = [levelOf(precedents.map((precedent) => [precedent, precedent.statements]))];
  }

  /** `start` is where the word `class` stands. */
  find(name: string, start: number): ClassDeclaration | undefined {
    return this.namesakes(name)?.find(({ precedent, declaration }) => {
      const { keywordStart: from = 0, bodyEnd: to = 0 } = declaration;
      const end = start + to - from;
      return (
        this.text.slice(start, end) === precedent.text.slice(from, to) &&
        !includesBetween(precedent.inclusions, from, to) &&
        !includesBetween(this.inclusions, start, end)
      );
    })?.declaration;
  }

  enter(name: string): void {
    const namesakes = this.namesakes(name);
    this.levels.push(
      namesakes ? levelOf(namesakes.map((one) => [one.precedent, one.declaration.body!])) : NONE,
    );
  }

  leave(): void {
    this.levels.pop();
  }

  private namesakes(name: string): readonly Namesake[] | undefined {
    return this.levels.at(-1)?.get(name);
  }
}

function levelOf(bodies: readonly (readonly [Precedent, readonly Statement[]])[]): Level {
  const level = new Map<string, Namesake[]>();
  for (const [precedent, body] of bodies) {
    for (const declaration of body) {
      if (declaration.kind !== 'class' || !declaration.bodyEnd || declaration.source !== precedent.source)
        continue;
      const namesakes = level.get(declaration.name) ?? [];
      // A body has a name twice only after a `delete`. One of them will do, and keeps the search short.
      if (namesakes.at(-1)?.precedent !== precedent) namesakes.push({ precedent, declaration });
      level.set(declaration.name, namesakes);
    }
  }
  return level;
}

function includesBetween(inclusions: readonly Inclusion[], start: number, end: number): boolean {
  if (inclusions.length === 0) return false;
  const last = inclusions[lastAtOrBefore(inclusions.length, (index) => inclusions[index]!.at, end - 1)]!;
  return last.at > start && last.at < end;
}
