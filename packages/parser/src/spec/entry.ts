/**
 * What a rule rests on. `seen`: it reproduces captures from the game. `wiki`: it is documented.
 * `mods`: several real configs only make sense this way. `guess`: it is our choice.
 */
export type Evidence = 'seen' | 'wiki' | 'mods' | 'guess';

/** What every entry of the spec table has. Validation, controls, editor help and docs all read the table. */
export interface SpecEntry {
  /** As people usually spell it. The game ignores case. */
  readonly name: string;
  /** One sentence. */
  readonly summary: string;
  readonly evidence: Evidence;
}

/** Conditions are floats that are 0 or 1. `weapon` is a vector to a bone and a string to a text. */
export type SourceType = 'float' | 'condition' | 'vector' | 'string';

export interface SourceSpec extends SpecEntry {
  readonly type: SourceType;
  readonly unit?: string;
  /** The values that are worth offering on a slider. */
  readonly range?: readonly [min: number, max: number];
  /** What a number after the name, or `sourceIndex`, picks. */
  readonly indexedBy?: 'user' | 'pylon' | 'weapon';
}
