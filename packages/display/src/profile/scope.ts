/** The things that cost time in the game too. */
export interface ProfileCounts {
  readonly conditions: number;
  readonly points: number;
  readonly texts: number;
  /** Textured polygons. */
  readonly textures: number;
}

/** A part of a frame. Its time and its counts include those of its children. */
export interface ProfileScope {
  readonly name: string;
  readonly milliseconds: number;
  readonly counts: ProfileCounts;
  readonly children: readonly ProfileScope[];
}

export const COUNT_NAMES = ['conditions', 'points', 'texts', 'textures'] as const;

/** A scope that only takes time, such as the renderer's `draw`. */
export function timedScope(name: string, milliseconds: number): ProfileScope {
  return { name, milliseconds, counts: { conditions: 0, points: 0, texts: 0, textures: 0 }, children: [] };
}

/** A scope that is the sum of its children. */
export function sumScopes(name: string, children: readonly ProfileScope[]): ProfileScope {
  const sum = (of: (scope: ProfileScope) => number): number =>
    children.reduce((total, child) => total + of(child), 0);
  return {
    name,
    milliseconds: sum((scope) => scope.milliseconds),
    counts: {
      conditions: sum(({ counts }) => counts.conditions),
      points: sum(({ counts }) => counts.points),
      texts: sum(({ counts }) => counts.texts),
      textures: sum(({ counts }) => counts.textures),
    },
    children,
  };
}

/** A scope and all those in it, parents first. */
export function* walkScopes(scope: ProfileScope, depth = 0): Generator<[scope: ProfileScope, depth: number]> {
  yield [scope, depth];
  for (const child of scope.children) yield* walkScopes(child, depth + 1);
}
