import type { Location, Severity } from '@boresight/base';
import type { TerrainChoice } from './terrain-choice.ts';

export const PROJECT_FILE = 'boresight.toml';

/** Whether the mod's scripts run, and how it is set up. */
export interface ScriptChoice {
  /** Without a word here, a set-up or a hold turns them on. */
  readonly scripts?: boolean | undefined;
  /** The paths of SQF files. */
  readonly setups?: readonly string[] | undefined;
  /** SQF values, by a variable of the vehicle or `missionNamespace.NAME`. */
  readonly holds?: Readonly<Record<string, string>> | undefined;
}

/** `[scripts]`. */
export interface ScriptSettings extends ScriptChoice {
  readonly vehicle?: string | undefined;
  readonly seat?: string | undefined;
  readonly setups: readonly string[];
  /** For the preview: a line of SQF by its button's label. */
  readonly buttons: ReadonlyMap<string, string>;
  /** For the preview: SQF whose value it keeps showing. */
  readonly watched: readonly string[];
}

/** One `[[test.case]]`. */
export interface TestCaseSettings extends ScriptChoice {
  /** Its place among those in the file, faulty ones included, for `locate`. */
  readonly index: number;
  readonly name: string;
  /** Several displays overlap. Empty when none was named. */
  readonly displays: readonly string[];
  readonly view?: 'flat' | 'cockpit';
  readonly vehicle?: string;
  readonly seat?: string;
  readonly page?: string;
  /** As `--set` takes them. */
  readonly set: Readonly<Record<string, string>>;
  readonly scenario?: string;
  readonly terrain?: string;
  readonly timeSeconds?: number;
  /** As `--size` takes it: `512` or `1024x768`. */
  readonly size?: string;
  readonly background?: string;
}

export interface TestSettings {
  readonly snapshots?: string;
  /** As `--size` takes it. */
  readonly size?: string;
  readonly threshold?: number;
  readonly maxDiffPixels?: number;
  /** False when `cases` replace the automatic ones. */
  readonly auto: boolean;
  readonly exclude: readonly string[];
  readonly cases: readonly TestCaseSettings[];
}

/** One `[[eye]]`. */
export interface EyeSettings {
  /** Its place among those in the file, faulty ones included, for `locate`. */
  readonly index: number;
  /** It also counts for the classes derived from this one. */
  readonly vehicle: string;
  /** As `--seat` takes it. */
  readonly seat: string;
  /** In metres, on the axes of scripts. */
  readonly position: readonly [right: number, forward: number, up: number];
  /** The memory point that `position` counts from, in place of the model's origin. */
  readonly from?: string;
}

export type Budget = Readonly<Partial<Record<'conditions' | 'points' | 'texts' | 'textures', number>>>;

/** What `boresight.toml` says. Paths are absolute. */
export interface Settings {
  /** Absent when the project has no such file. */
  readonly file: string | undefined;
  readonly includes: readonly string[];
  readonly mods: readonly string[];
  /** A folder, true to find it, or false to do without. */
  readonly game?: string | boolean;
  readonly preset?: string;
  readonly language?: string;
  /** Font files, for letters that the game's fonts lack. */
  readonly fonts: readonly string[];
  readonly terrain: TerrainChoice;
  readonly defines: ReadonlyMap<string, string>;
  /** Width over height, by the ending of a display's name. */
  readonly aspects: ReadonlyMap<string, number>;
  readonly eyes: readonly EyeSettings[];
  /** By diagnostic code. */
  readonly lint: ReadonlyMap<string, Severity | 'off'>;
  readonly budget: Budget;
  readonly scripts: ScriptSettings;
  readonly test: TestSettings;

  /** Where a key is written, such as `locate('test', 'case', 0, 'page')`, or else the table round it. */
  locate(...keyPath: readonly (string | number)[]): Location | undefined;
}

export const NO_SETTINGS: Settings = {
  file: undefined,
  includes: [],
  mods: [],
  fonts: [],
  terrain: {},
  defines: new Map(),
  aspects: new Map(),
  eyes: [],
  lint: new Map(),
  budget: {},
  scripts: { setups: [], buttons: new Map(), watched: [] },
  test: { auto: true, exclude: [], cases: [] },
  locate: () => undefined,
};
