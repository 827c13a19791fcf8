import type { Diagnostic, Location } from '@boresight/base';
import type { Eye } from '@boresight/cockpit';
import type { DisplayKind, Input, Inspection, State } from '@boresight/display';
import type { WorldView } from '@boresight/flight';
import type { FramePacket } from '@boresight/graphics';
import type { Projection } from '@boresight/parser';
import type { Breakage, SessionChoice, ShotRequest, Surface } from '@boresight/project';
import type { ScenePacket } from '@boresight/renderer';
import type { LoadOptions } from '@boresight/workspace';
import type { RunFacts } from '../scripts/protocol.ts';

// What passes between the page and the worker. All of it is plain data.

/** Where a project keeps its scenario files, from its root. */
export const SCENARIO_FOLDER = 'scenarios';

export type Source =
  | {
      readonly kind: 'server';
      readonly path: string;
      readonly options: LoadOptions;
      readonly usesCache: boolean;
      readonly choice: SessionChoice | undefined;
      readonly isRestricted: boolean;
      readonly pageUrl: string;
    }
  | { readonly kind: 'files'; readonly path: string; readonly files: ReadonlyMap<string, Blob> };

export interface Problem extends Diagnostic {
  /** The line that `location` points into. */
  readonly sourceLine?: string | undefined;
}

export interface DisplaySummary {
  readonly name: string;
  readonly kind: DisplayKind;
}

export interface SurfaceSummary extends Pick<Surface, 'name' | 'label' | 'kind' | 'place'> {
  /** Its layers, in paint order. */
  readonly displays: readonly string[];
}

/** The project that is being drawn. */
export interface Contents {
  readonly root: string;
  readonly displays: readonly DisplaySummary[];
  readonly surfaces: readonly SurfaceSummary[];
  /** The one to open on. */
  readonly mainSurface: string | undefined;
  /** What a link shows that has a state, but names no surface and no display. */
  readonly unnamedLinkDisplays: readonly string[];
  /** The built-in ones by name, then the project's by their path from its root. */
  readonly scenarios: readonly string[];
  /** The one that the project file or the command names. */
  readonly terrain: string | undefined;
  readonly mayRunScripts: boolean;
  /** Whether the flags or the project file ask for scripts. */
  readonly wantsScripts: boolean;
  /** Tells of a vehicle or a seat that they name, and that is not there. */
  readonly openingFault: string | undefined;
}

export interface Load {
  /** Absent when what is drawn stays as it was. */
  readonly contents?: Contents;
  readonly breakage?: Breakage & { readonly problem: Problem };
}

export interface ElementRef {
  readonly display: string;
  readonly path: string;
}

/** A request as the page makes it: with the whole names of displays, and always a time. */
export interface Moment extends ShotRequest {
  readonly displays: readonly string[];
  readonly set: State;
  readonly timeSeconds: number;
  /** That of the last frame's `run`. */
  readonly revision?: number | undefined;
}

/** What the controls need. */
export interface Readings {
  readonly inputs: readonly Input[];
  readonly values: State;
}

/** Where a class is written. */
export interface Origin {
  readonly type?: string | undefined;
  readonly parentName?: string | undefined;
  readonly location: Location;
}

export interface Inspected extends Inspection {
  readonly element: ElementRef;
}

export interface FrameRequest extends Moment {
  readonly selection: ElementRef | undefined;
  /** By default, a display that is looked through has one. */
  readonly hasWorld: boolean | undefined;
}

export interface SeatFacts {
  readonly vehicle: string | undefined;
  readonly seat: string;
  /** Those that have the same displays. */
  readonly vehicles: readonly string[];
  /** Those of the vehicle that have displays, each with its main surface. */
  readonly seats: readonly { readonly name: string; readonly surface: string }[];
  readonly eye: Eye;
  /** What the view rests on, a sentence each. */
  readonly notes: readonly string[];
}

export interface FrameReply {
  readonly packet: FramePacket;
  /** What was pinned, and what scripts wrote or was filled in to show something. */
  readonly set: State;
  readonly aspectBasis: string;
  /** Of the scenario. */
  readonly durationSeconds: number | undefined;
  /** What was filled in unasked, a sentence each. */
  readonly guesses: readonly string[];
  /** What is wrong with the state or the scenario, a sentence each. */
  readonly faults: readonly string[];
  /** Present when nothing is drawn. */
  readonly emptyBecause: string | undefined;
  readonly inspected: Inspected | undefined;
  /** In the picture's coordinates. Absent for a screen that one does not look through. */
  readonly optics?: Projection | undefined;
  readonly world?: WorldView | undefined;
  /** What the world's place in a flat picture rests on, unless that is sure. */
  readonly worldBasis?: string | undefined;
  /** Present while scripts run. The frame is of its time, which may not be the one that was asked for. */
  readonly run?: RunFacts | undefined;
  /** If a flat picture lies in a model that can be drawn behind it: the keys that change that model, scripts' too. */
  readonly modelState?: State | undefined;
  /** These two come with the cockpit view. */
  readonly seat?: SeatFacts;
  readonly scenePacket?: ScenePacket | undefined;
}
