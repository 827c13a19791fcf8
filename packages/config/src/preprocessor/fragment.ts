import type { Fault } from './faults.ts';
import type { Macro, Slot } from './macro.ts';
import type { Passage } from './passages.ts';
import type { Site, SourceFile } from './source.ts';
import type { Syntax } from './template.ts';

/** What an include's path led to. */
export interface Resolution {
  readonly source: SourceFile | undefined;
  readonly isStandIn: boolean;
}

export interface MacroEvent {
  readonly kind: 'read' | 'write';
  readonly slot: Slot;
  /** A read is pointed at the new macro when its definition moves within its file. */
  macro: Macro | undefined;
}

export interface IncludeEvent {
  readonly kind: 'include';
  readonly path: string;
  readonly resolution: Resolution;
  /** Absent if the file was only asked for, or closes a cycle. */
  readonly fragment: Fragment | undefined;
}

/** All that an expansion learnt from outside its file, and did to the macros. */
export type Event = MacroEvent | IncludeEvent;

/** A site in the file and where its output begins. It lasts until the next segment. */
export interface Segment extends Site {
  readonly outputStart: number;
  /** For a macro call, how many events there were before and after it. For copied text, -1. */
  readonly eventsBefore: number;
  readonly eventsAfter: number;
}

export interface Inclusion {
  /** The offset in the including text where this belongs. */
  readonly at: number;
  readonly fragment: Fragment;
}

export interface FaultAtSite extends Site {
  readonly fault: Fault;
  readonly eventsBefore: number;
  /** Sites in macro bodies, counted from each body's start, since a definition can move and stay the same. */
  readonly trail: readonly (Site & { readonly name: string })[];
}

/** What an expansion counts towards the limits, with its includes. */
export interface Cost {
  characters: number;
  steps: number;
  includes: number;
}

/** One file, expanded under one state of the macros. Its text leaves out what it includes. */
export interface Fragment {
  readonly source: SourceFile;
  readonly syntax: Syntax;
  readonly text: string;
  readonly inclusions: readonly Inclusion[];
  readonly segments: readonly Segment[];
  readonly events: readonly Event[];
  readonly faults: readonly FaultAtSite[];
  /** Those that another expansion of the file may take over. */
  readonly passages: readonly Passage[];
  readonly cost: Readonly<Cost>;
}
