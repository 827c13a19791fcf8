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

export type PropertyType =
  | 'number'
  | 'integer'
  | 'boolean'
  | 'text'
  /** A number, or `none`. */
  | 'bound'
  | 'pair'
  | 'triple'
  | 'box'
  | 'numbers'
  | 'expression'
  | 'color'
  | 'source'
  | 'point'
  | 'points'
  | 'faces';

export interface PropertySpec extends SpecEntry {
  readonly type: PropertyType;
  readonly unit?: string;
  readonly default?: number | boolean | string | readonly number[];
  /** The values that make sense. For an array, those of each item. */
  readonly range?: readonly [min: number, max: number];
  /** The only words that it takes. */
  readonly choices?: readonly string[];
  /** The sources that it takes. A condition counts as a float, and so does one component of a vector. */
  readonly sourceTypes?: readonly SourceType[];
  /** Leaving it out is a fault. */
  readonly isRequired?: boolean;
  /** Displays set it, but it changes nothing that is drawn. */
  readonly hasNoEffect?: boolean;
}

/** What a class is there for. Bones and elements also have a `type`. */
export type Role = 'vehicle' | 'display' | 'material' | 'bone' | 'element';

/** A kind of class. A bone or an element is named by its `type`, any other by its role. */
export interface ClassSpec extends SpecEntry {
  readonly role: Role;
  readonly properties: readonly PropertySpec[];
}
