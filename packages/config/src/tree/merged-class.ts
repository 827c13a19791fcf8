import type { Report, SourceMap } from '@boresight/base';
import type { ConfigClass } from '../config-class.ts';
import type { ClassDeclaration, Property, Value } from '../syntax.ts';
import { type Entries, type Entry, mergeEntries } from './entries.ts';
import {
  indirectAppend,
  inheritanceCycle,
  MAX_ANCESTORS,
  missingParent,
  tooManyAncestors,
} from './faults.ts';
import { findParent } from './find-parent.ts';
import type { ValueReader } from './value-reader.ts';

/** What all classes of one config share. */
interface Context {
  readonly values: ValueReader;
  readonly report: Report | undefined;
}

const UNLINKED = -1;
const LINKING = -2;

const hasBody = (declaration: ClassDeclaration): boolean =>
  !Object.hasOwn(declaration, 'body') || declaration.body !== undefined;

function appended(base: Value | undefined, addition: Value): Value {
  if (base?.kind !== 'array' || addition.kind !== 'array') return addition;
  return { ...addition, items: [...base.items, ...addition.items] };
}

/** Its entries are merged, and its parent is found, when they are first asked for. */
export class MergedClass implements ConfigClass {
  readonly kind = 'class';
  readonly name: string;
  readonly declarations: ClassDeclaration[];
  /** Where, among the classes of `outer`, it was last given a body. Its parent is looked for from there. */
  definedAt: number;
  isDefined: boolean;
  private definition: ClassDeclaration;
  private merged: Entries | undefined;
  private linkedParent: MergedClass | undefined;
  private ancestorCount = UNLINKED;
  private hasHeir = false;
  private appendedArrays: Map<Property, Value> | undefined;

  constructor(
    private readonly context: Context,
    readonly outer: MergedClass | undefined,
    declaration: ClassDeclaration,
    /** Where it first appears among the classes of `outer`. */
    readonly declaredAt: number,
  ) {
    this.name = declaration.name;
    this.declarations = [declaration];
    this.definition = declaration;
    this.definedAt = declaredAt;
    this.isDefined = hasBody(declaration);
  }

  get source(): SourceMap {
    return this.definition.source;
  }

  get start(): number {
    return this.definition.start;
  }

  get end(): number {
    return this.definition.end;
  }

  get path(): string {
    return this.outer?.outer ? `${this.outer.path}/${this.name}` : this.name;
  }

  get parentName(): string | undefined {
    return this.definition.parentName;
  }

  get enums(): ReadonlyMap<string, number> {
    return this.context.values.enums;
  }

  get parent(): MergedClass | undefined {
    if (this.ancestorCount === UNLINKED) this.linkAncestors();
    return this.linkedParent;
  }

  ownClasses(): readonly MergedClass[] {
    return this.entries.classes;
  }

  ownProperties(): readonly Property[] {
    return this.entries.properties;
  }

  ownEntries(): readonly Entry[] {
    return this.entries.all();
  }

  child(name: string): MergedClass | undefined {
    const key = name.toLowerCase();
    let declaredOnly: MergedClass | undefined;
    for (let holder: MergedClass | undefined = this; holder; holder = holder.parent) {
      const entry = holder.own(key);
      if (!entry) continue;
      if (entry.kind === 'property' || (holder !== this && this.startsNoLaterThan(entry))) break;
      if (entry.isDefined) return entry;
      declaredOnly ??= entry;
    }
    return declaredOnly;
  }

  value(name: string): Value | undefined {
    const key = name.toLowerCase();
    for (let holder: MergedClass | undefined = this; holder; holder = holder.parent) {
      const entry = holder.own(key);
      if (entry?.kind === 'class') break;
      if (entry) return entry.appends ? holder.append(key, entry) : entry.value;
    }
    return undefined;
  }

  number(name: string): number | undefined {
    const value = this.value(name);
    return value && this.toNumber(value);
  }

  text(name: string): string | undefined {
    const value = this.value(name);
    return value && this.toText(value);
  }

  toNumber(value: Value): number | undefined {
    return this.context.values.toNumber(value);
  }

  toText(value: Value): string | undefined {
    return this.context.values.toText(value);
  }

  own(key: string): Entry | undefined {
    return this.entries.get(key);
  }

  encloses(inner: MergedClass): boolean {
    return inner.outer !== undefined && (inner.outer === this || this.encloses(inner.outer));
  }

  /** A patch. As in the game, one that has a body also sets the parent, even to none. */
  redeclare(declaration: ClassDeclaration, position: number): void {
    this.declarations.push(declaration);
    if (hasBody(declaration)) this.isDefined = true;
    else if (declaration.parentName === undefined) return;
    this.definition = declaration;
    this.definedAt = position;
  }

  private get entries(): Entries {
    this.merged ??= mergeEntries(
      this.declarations,
      (declaration, position) => new MergedClass(this.context, this, declaration, position),
    );
    return this.merged;
  }

  /** Whether this is, or lies in, `other` or one of the siblings before it. */
  private startsNoLaterThan(other: MergedClass): boolean {
    if (this.outer === other.outer) return this.declaredAt <= other.declaredAt;
    return this.outer?.startsNoLaterThan(other) ?? false;
  }

  private append(key: string, property: Property): Value {
    this.appendedArrays ??= new Map();
    let value = this.appendedArrays.get(property);
    if (!value) {
      const inherited = this.parent?.value(key);
      const direct = this.parent?.own(key);
      if (inherited && (direct?.kind !== 'property' || direct.appends))
        this.context.report?.(indirectAppend(property));
      value = appended(inherited, property.value);
      this.appendedArrays.set(property, value);
    }
    return value;
  }

  /** Links the whole chain in a loop, so that where it is cut does not depend on which class is asked first. */
  private linkAncestors(): void {
    const { report } = this.context;
    const chain: MergedClass[] = [];
    let next: MergedClass | undefined = this;
    while (next?.ancestorCount === UNLINKED) {
      next.ancestorCount = LINKING;
      chain.push(next);
      next = findParent(next, report);
    }
    if (next?.ancestorCount === LINKING) {
      const cycle = chain.splice(chain.indexOf(next));
      for (const member of cycle) member.ancestorCount = 0;
      report?.(
        inheritanceCycle(cycle.reduce((first, member) => (member.path < first.path ? member : first))),
      );
    }
    for (const heir of chain.reverse()) {
      heir.link(next);
      next = heir;
    }
  }

  private link(parent: MergedClass | undefined): void {
    const { report } = this.context;
    this.ancestorCount = 0;
    if (!parent) return;
    if (parent.ancestorCount >= MAX_ANCESTORS) {
      report?.(tooManyAncestors(this));
      return;
    }
    this.linkedParent = parent;
    this.ancestorCount = parent.ancestorCount + 1;
    if (!parent.hasHeir && !parent.isDefined && !parent.linkedParent) report?.(missingParent(parent));
    parent.hasHeir = true;
  }
}
