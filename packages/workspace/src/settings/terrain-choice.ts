/** The grounds that need no file. */
export const BUILT_IN_TERRAINS = ['generated', 'flat'] as const;

export const isBuiltInTerrain = (name: string): name is (typeof BUILT_IN_TERRAINS)[number] =>
  BUILT_IN_TERRAINS.some((builtIn) => builtIn === name);

/** The ground that a project is drawn over. */
export interface TerrainChoice {
  /** A built-in one's name, or an absolute path. */
  readonly name?: string | undefined;
  /** In metres, in place of what the file says or implies. */
  readonly cellSize?: number | undefined;
  /** The metres in one unit of the file's heights. */
  readonly heightUnit?: number | undefined;
}
