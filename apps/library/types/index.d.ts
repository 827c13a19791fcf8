export interface ProjectOptions {
  /** More folders to find headers and textures in. */
  readonly include?: readonly string[];
  /** Mods to load underneath, in load order. */
  readonly mods?: readonly string[];
  /** The folder of Arma 3. It is not looked for unless `boresight.toml` says so. */
  readonly game?: string;
  readonly define?: Readonly<Record<string, string | number>>;
  /** The language of stringtables. */
  readonly language?: string;
}

/** The keys of a `[[test.case]]`. */
export interface ShotOptions {
  /** Any unique ending of a display's name. Several overlap. By default, the first surface. */
  readonly display?: string | readonly string[];
  /** `cockpit` draws all of the seat's displays as they are seen from it. It has no SVG. */
  readonly view?: 'flat' | 'cockpit';
  /** A class of `CfgVehicles`. By default, the display's. */
  readonly vehicle?: string;
  /** As `--seat`. By default, the display's. */
  readonly seat?: string;
  readonly page?: string;
  /** As `--set`. */
  readonly set?: Readonly<Record<string, string | number | boolean>>;
  /** A built-in scenario's name, or a path from the project's root. */
  readonly scenario?: string;
  /** A terrain file's path from the project's root, `"generated"` or `"flat"`. By default, the project's. */
  readonly terrain?: string;
  /** Boots the mod, and lets its scripts drive the displays. `setup` and `hold` imply it. */
  readonly scripts?: boolean;
  /** SQF files that run after the boot, by their paths from the project's root. */
  readonly setup?: string | readonly string[];
  /** As `--hold`. A string is SQF, so a text needs quotes of its own. */
  readonly hold?: Readonly<Record<string, string | number | boolean>>;
  /** In seconds. */
  readonly time?: number;
  /** The longer side in pixels, or both sides as `"1024x768"`. */
  readonly size?: number | string;
  /** A CSS colour. */
  readonly background?: string;
}

export interface DisplayInfo {
  /** The class path, joined by `/`. */
  readonly name: string;
  readonly kind: 'mfd' | 'helmet' | 'title' | 'dialog';
  readonly pages: readonly string[];
}

export interface Diagnostic {
  readonly code: string;
  readonly severity: 'error' | 'warning' | 'note';
  readonly message: string;
  /** A way to mend it, or what it rests on that is not loaded. */
  readonly help?: string;
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/** From (0,0) at a display's top left to (1,1) at its bottom right. */
export type Point = readonly [x: number, y: number];

export type Item = {
  /** The class path within its display, such as `Draw/Ladder/Zero`. */
  readonly element: string;
  /** Red, green, blue and the final opacity. */
  readonly color: readonly number[];
  /** Left, top, right and bottom. */
  readonly clip: readonly number[];
} & (
  | {
      readonly kind: 'line';
      readonly width: number;
      readonly lineType: number;
      readonly strokes: readonly (readonly Point[])[];
    }
  | {
      readonly kind: 'polygon';
      readonly texture: string | null;
      readonly faces: readonly (readonly Point[])[];
    }
  | {
      readonly kind: 'text';
      readonly text: string;
      readonly font: string;
      readonly align: 'left' | 'center' | 'right';
      readonly pos: Point;
      readonly right: Point;
      readonly down: Point;
    }
);

/** What `boresight render -o frame.json` writes. Items are in paint order. */
export interface Frame {
  readonly version: 1;
  readonly displays: readonly {
    readonly name: string;
    readonly aspect: number;
    /** Where it lies in the picture: left, top, right and bottom, from 0 to 1. Items keep their own coordinates. */
    readonly area: readonly number[];
    readonly items: readonly Item[];
  }[];
}

/** Displays in one state. */
export interface Shot {
  frame(): Frame;
  png(): Promise<Uint8Array>;
  svg(): Promise<string>;
}

/** A mod as it was when it was opened. */
export interface Project {
  displays(): DisplayInfo[];
  /** The faults met in reading the config, its displays, and the fonts, textures and scripts used so far. */
  diagnostics(): Diagnostic[];
  /** Throws for a display, page or state that does not exist. */
  shot(options?: ShotOptions): Shot;
}

/** Opens a project, an addon, a config, a fragment or a `.pbo`. Throws if there is nothing at the path. */
export function openProject(path: string | URL, options?: ProjectOptions): Project;
