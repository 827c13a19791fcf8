import type { Container, FederatedPointerEvent, PointData, Ticker } from 'pixi.js';
import type { Diagnostic, DisplayInfo, ProjectOptions } from './index.js';

export type { Diagnostic, DisplayInfo };

/** By their paths in the mod. A string is the file's text, and a `URL` is fetched. */
export type Files = Readonly<Record<string, string | Uint8Array | Blob | URL>>;

export interface LoadOptions extends Pick<ProjectOptions, 'define' | 'language'> {
  /** The file or folder to open. By default the only file, or else the folder that holds them all. */
  readonly open?: string;
}

export interface DisplayOptions {
  /** Any unique ending of a display's name. Several overlap. */
  readonly display?: string | readonly string[];
  /** All layers of one physical screen, by the name of any of them. */
  readonly surface?: string;
  readonly page?: string;
  /** As `--set`. */
  readonly set?: Readonly<Record<string, string | number | boolean>>;
  /** A built-in scenario's name, or the path of one among the files. */
  readonly scenario?: string;
  /** Before any scale: the longer side in the stage's pixels, or both sides as `"1024x768"`. */
  readonly size?: number | string;
  /** Whether its time runs from the start. The default is true. */
  readonly autoPlay?: boolean;
  /** What moves its time on. The default is `Ticker.shared`. */
  readonly ticker?: Ticker;
}

export interface PickedElement {
  /** The name of the display that it belongs to. */
  readonly display: string;
  /** The class path within that display, such as `Draw/Ladder/Zero`. */
  readonly path: string;
}

/** A display as a PixiJS object. A change that names a page, key or scenario that does not exist throws, and changes nothing. */
export interface LiveDisplay extends Container {
  page: string | undefined;
  /** In seconds. */
  time: number;
  /** Whether a scenario starts again at its end. It does at first. */
  loop: boolean;
  /** A gain on linear light. It is 1 at first. */
  brightness: number;
  /** Changes these keys and keeps the others. They win over the scenario, until `undefined` releases them. */
  set(state: Readonly<Record<string, string | number | boolean | undefined>>): void;
  /** Plays a scenario from its start or, without one, goes on from where it was paused. */
  play(scenario?: string): void;
  pause(): void;
  /** Takes a point of the stage, such as an event's `global`. */
  elementAt(point: PointData): PickedElement | undefined;
  /** Fonts and picture decoders are fetched when first drawn. This waits for those of the present frame. */
  whenComplete(): Promise<void>;
}

export interface Project {
  displays(): DisplayInfo[];
  /** The faults met in reading the config, its displays, and the fonts and textures used so far. */
  diagnostics(): Diagnostic[];
  /** Each has its own state and time. If nothing is named, it shows all on the first display's glass. */
  createDisplay(options?: DisplayOptions): LiveDisplay;
}

/** Loads a config's text, or the files of a mod. It fetches no address but those that it is given. */
export function loadProject(source: string | Files, options?: LoadOptions): Promise<Project>;

declare global {
  namespace PixiMixins {
    /** A `LiveDisplay` emits these once its `eventMode` is `static` or `dynamic`. */
    interface ContainerEvents {
      elementover: [element: PickedElement, event: FederatedPointerEvent];
      elementout: [element: PickedElement, event: FederatedPointerEvent];
      elementtap: [element: PickedElement, event: FederatedPointerEvent];
    }
  }
}
