import type { Span } from '@boresight/base';
import type { ClassDeclaration, Property, Value } from './syntax.ts';

/** A class of the merged config, spanning its name where it was last given a body. Names ignore case. */
export interface ConfigClass extends Span {
  readonly kind: 'class';
  /** Empty for the root. */
  readonly name: string;
  /** The names from the root down, joined by `/`. */
  readonly path: string;
  /** The class that this one is written in. */
  readonly outer: ConfigClass | undefined;
  /** For a class that is only declared, the inherited class that it stands for. */
  readonly parent: ConfigClass | undefined;
  /** As written, even when no such class is known. */
  readonly parentName: string | undefined;
  /** False when it is only declared (`class Name;`), so that what it holds is unknown. */
  readonly isDefined: boolean;
  /** Every place that declares it, in load order, forward declarations too. The root has one for each unit. */
  readonly declarations: readonly ClassDeclaration[];
  /** The enum constants of the whole config, by lower-case name. */
  readonly enums: ReadonlyMap<string, number>;

  /** In source order, without inherited ones. */
  ownClasses(): readonly ConfigClass[];
  /** In source order, without inherited ones. */
  ownProperties(): readonly Property[];
  /** Both of those, in their common order. */
  ownEntries(): readonly (Property | ConfigClass)[];
  /**
   * Own or inherited. From an ancestor that encloses it, a class inherits only the classes written before it:
   * else it would hold itself. Two classes can still hold each other's heirs, so bound any walk that recurses.
   */
  child(name: string): ConfigClass | undefined;
  /** Own or inherited, with `+=` applied. */
  value(name: string): Value | undefined;
  /** Own or inherited, as a number: text is evaluated as the game would. Absent when that fails. */
  number(name: string): number | undefined;
  /** Own or inherited, as text: numbers are printed and `$STR_` keys translated. */
  text(name: string): string | undefined;
  /** Reads any value of this config, such as an array element, as `number` does. */
  toNumber(value: Value): number | undefined;
  /** Reads any value of this config as `text` does. */
  toText(value: Value): string | undefined;
}

/** The class, then its parent, and so on. */
export function lineageOf(configClass: ConfigClass): ConfigClass[] {
  const lineage: ConfigClass[] = [];
  for (let next: ConfigClass | undefined = configClass; next; next = next.parent) lineage.push(next);
  return lineage;
}
