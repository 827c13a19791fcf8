import { isSameName, isShortAndDistinct } from '../names.ts';
import type { ClassDeclaration, Property, Statement, Value } from '../syntax.ts';
import type { MergedClass } from './merged-class.ts';

export type Entry = Property | MergedClass;

/** What a class holds itself. Properties and classes share one name space, and keys are in lower case. */
export interface Entries {
  get(key: string): Entry | undefined;
  all(): readonly Entry[];
  readonly properties: readonly Property[];
  readonly classes: readonly MergedClass[];
}

/** `position` counts the statements of the enclosing class, through all its declarations. */
type CreateClass = (declaration: ClassDeclaration, position: number) => MergedClass;

const NONE: readonly never[] = [];

export function mergeEntries(declarations: readonly ClassDeclaration[], create: CreateClass): Entries {
  const body = declarations.length === 1 ? (declarations[0]!.body ?? NONE) : undefined;
  return body && needsNoMerging(body) ? new PropertyList(body) : new EntryTable(declarations, create);
}

const needsNoMerging = (body: readonly Statement[]): body is readonly Property[] =>
  body.every(({ kind }) => kind === 'property') && isShortAndDistinct(body);

/** Most classes are a few properties written once. Their body serves as it is. */
class PropertyList implements Entries {
  readonly classes = NONE;

  constructor(readonly properties: readonly Property[]) {}

  all(): readonly Entry[] {
    return this.properties;
  }

  get(key: string): Property | undefined {
    for (const property of this.properties) if (isSameName(property.name, key)) return property;
    return undefined;
  }
}

class EntryTable implements Entries {
  readonly properties: Property[] = [];
  readonly classes: MergedClass[] = [];
  private readonly byKey = new Map<string, Entry>();
  /** How many classes here name each key as their parent. Counted only once something is deleted. */
  private heirs: Map<string, number> | undefined;
  /** Lists that a `+=` here made. No syntax node has them, so the next `+=` need not copy them again. */
  private copiedItems: Set<readonly Value[]> | undefined;

  constructor(declarations: readonly ClassDeclaration[], create: CreateClass) {
    let position = 0;
    for (const { body } of declarations) {
      for (const statement of body ?? NONE) {
        const key = statement.name.toLowerCase();
        if (statement.kind === 'property') this.assign(key, statement);
        else if (statement.kind === 'class') this.declare(key, statement, position++, create);
        else this.delete(key);
      }
    }
    for (const entry of this.byKey.values()) {
      if (entry.kind === 'class') this.classes.push(entry);
      else this.properties.push(entry);
    }
  }

  all(): readonly Entry[] {
    return [...this.byKey.values()];
  }

  get(key: string): Entry | undefined {
    return this.byKey.get(key);
  }

  private assign(key: string, property: Property): void {
    const earlier = property.appends ? this.byKey.get(key) : undefined;
    this.byKey.set(key, earlier?.kind === 'property' ? this.extend(earlier, property) : property);
  }

  private extend({ value: base, appends }: Property, addition: Property): Property {
    const { value } = addition;
    if (base.kind !== 'array' || value.kind !== 'array') return { ...addition, appends };
    this.copiedItems ??= new Set();
    const items = this.copiedItems.has(base.items) ? (base.items as Value[]) : [...base.items];
    this.copiedItems.add(items);
    for (const item of value.items) items.push(item);
    return { ...addition, value: { ...value, items }, appends };
  }

  private declare(key: string, declaration: ClassDeclaration, position: number, create: CreateClass): void {
    let entry = this.byKey.get(key);
    if (entry?.kind === 'class') {
      this.countHeir(entry, -1);
      entry.redeclare(declaration, position);
    } else {
      entry = create(declaration, position);
      this.byKey.set(key, entry);
    }
    this.countHeir(entry, 1);
  }

  /** The game keeps a class that another inherits from. Only siblings are asked, to leave the rest unopened. */
  private delete(key: string): void {
    const entry = this.byKey.get(key);
    if (entry?.kind !== 'class') return;
    if (!this.heirs) {
      this.heirs = new Map();
      for (const other of this.byKey.values()) if (other.kind === 'class') this.countHeir(other, 1);
    }
    if (this.heirs.get(key)) return;
    this.countHeir(entry, -1);
    this.byKey.delete(key);
  }

  private countHeir({ name, parentName }: MergedClass, change: number): void {
    if (!this.heirs || parentName === undefined || isSameName(name, parentName)) return;
    const key = parentName.toLowerCase();
    this.heirs.set(key, (this.heirs.get(key) ?? 0) + change);
  }
}
