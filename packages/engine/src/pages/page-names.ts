/** `Missile`, `Left.Missile`, `Draw.Left.Missile`. */
function endingsOf(path: string): string[] {
  const classes = path.split('/');
  return classes.map((_, count) => classes.slice(-count - 1).join('.'));
}

/** For each class path, the fewest last classes that tell it from the others, whatever their order. */
export function shortestNames(paths: readonly string[], taken: readonly string[] = []): string[] {
  const uses = new Map<string, number>();
  for (const name of [...taken, ...paths.flatMap(endingsOf)]) {
    uses.set(name.toLowerCase(), (uses.get(name.toLowerCase()) ?? 0) + 1);
  }
  return paths
    .map(endingsOf)
    .map((endings) => endings.find((name) => uses.get(name.toLowerCase()) === 1) ?? endings.at(-1)!);
}
