import { applyEdits, groupsOf, once, type Span, type TextEdit } from '@boresight/base';
import type { ConfigClass, Value } from '@boresight/config';
import { CannotEdit } from '../cannot-edit.ts';
import type { Draft, SharedEdits } from '../draft.ts';
import { codeOf, isText, spanAround, type Tokens } from '../macros/expansion.ts';
import type { Rewrite } from '../macros/rewrite.ts';
import { addProperties } from '../text/add-properties.ts';
import { holderOf, ownProperty } from '../text/heirs.ts';
import { bare, type NewValue, printNumber, printProperty, printValue } from '../text/print.ts';
import { indentAt, replace, type SourceText, stretchAt, textOf } from '../text/source-file.ts';
import { stretchOf } from '../text/statements.ts';
import { withMargin } from '../text/style.ts';
import { termText } from './literal.ts';
import type { BarePoint, Coordinate, Motion, Part } from './part.ts';
import { type Arithmetic, decimalsFor, type Solution, Steering } from './steering.ts';

interface Row extends Coordinate {
  readonly part: Part;
}

type MotionOf = (part: Part) => Motion;

const SMALLEST_SHIFT = 5e-5;

/** Writes the motions of some parts. What it learns of their text serves every step of a drag. */
export class Mover {
  private readonly own: readonly Row[];
  private readonly inherited: readonly Row[];
  private readonly ownSteering = once(() => this.steeringOf(this.own));
  private readonly wholeSteering = once(() =>
    this.inherited.length === 0 ? this.ownSteering() : this.steeringOf(this.allInText()),
  );

  constructor(
    private readonly parts: readonly Part[],
    private readonly arithmetic: Arithmetic,
    private readonly tokens: Tokens,
    private readonly sourceText: SourceText,
  ) {
    const rows = parts.flatMap((part) => part.coordinates.map((coordinate) => ({ ...coordinate, part })));
    this.own = rows.filter(({ part, property }) => ownProperty(part.owner, property));
    this.inherited = rows.filter(({ part, property }) => !ownProperty(part.owner, property));
  }

  drafts(motionOf: MotionOf): Draft[] {
    for (const part of this.parts) {
      const refusal = part.refusal?.(motionOf(part));
      if (refusal) throw new CannotEdit(refusal);
    }
    const [own, overrides] = [this.ownDraft(motionOf), this.overrides(motionOf)];
    const here = [own, ...overrides];
    const steps = this.parts.flatMap((part) => this.addedSteps(part, motionOf(part)));
    const edits = here.flatMap((draft) => draft.edits);
    const rewrites = here.flatMap((draft) => draft.rewrites ?? []);
    const inMacro =
      own.inMacro && overrides.every((draft) => !draft.rewrites?.length)
        ? { ...own.inMacro, edits: [own.inMacro, ...overrides].flatMap((some) => some.edits) }
        : undefined;
    return [{ edits, rewrites, inMacro, atSource: this.atSource(motionOf) }, ...steps];
  }

  private steeringOf(rows: readonly Row[]): Steering {
    return new Steering(rows, this.arithmetic, this.tokens, this.sourceText);
  }

  private allInText(): Row[] {
    return [...this.own, ...this.inherited.filter(({ value }) => isText(value))];
  }

  /** A macro call whose arguments cannot do it is rewritten whole, and its arguments are left alone. */
  private ownDraft(motionOf: MotionOf): Draft {
    const changes = changesOf(this.own, motionOf);
    const steering = this.ownSteering();
    const { steps, missed } = steering.solve(changes, 'here');
    if (missed.length === 0) return { edits: steering.editsFor(steps) };

    const callOf = (row: number): unknown => this.tokens.around(this.own[row]!.value);
    const calls = new Set(missed.map(callOf));
    const lost = new Set([...this.own.keys()].filter((row) => calls.has(callOf(row))));
    const kept = [...steps].filter(([{ slopes }]) => ![...slopes.keys()].some((row) => lost.has(row)));
    const rewrites = this.own.flatMap((one, row): Rewrite[] =>
      lost.has(row) && matters(one, changes[row]!)
        ? [{ span: one.value, text: this.changedText(one, changes[row]!) }]
        : [],
    );
    const inMacro = steering.solveInDefinitions(changes, lost);
    const offsets = this.offsetsInPlaceOf(lost, motionOf);
    return {
      edits: [...steering.editsFor(kept), ...(offsets ?? [])],
      rewrites: offsets ? [] : rewrites,
      inMacro:
        inMacro.missed.length > 0
          ? undefined
          : { edits: steering.editsFor(inMacro.steps), names: macrosOf(inMacro.steps) },
    };
  }

  /** Moves these rows' points by a further step each, if all of those points are closed outside any macro call. */
  private offsetsInPlaceOf(rows: ReadonlySet<number>, motionOf: MotionOf): TextEdit[] | undefined {
    const parts = new Map([...rows].map((row) => [this.own[row]!.point, this.own[row]!.part]));
    if (this.own.some(({ point }, row) => parts.has(point) && !rows.has(row))) return undefined;
    const edits: TextEdit[] = [];
    for (const [point, part] of parts) {
      if (!point || codeOf(spanAround(closingBraceOf(point))).trim() !== '}') return undefined;
      const draft = this.addedStep(point, motionOf(part));
      if (draft.rewrites?.length) return undefined;
      edits.push(...draft.edits);
    }
    return edits;
  }

  private atSource(motionOf: MotionOf): SharedEdits | undefined {
    const rows = this.allInText();
    const changes = changesOf(rows, motionOf);
    const { steps, missed } = this.wholeSteering().solve(changes, 'source');
    const parents = this.inherited.filter(
      (row) => matters(row, row.change(motionOf(row.part))) && !this.follows(row, motionOf),
    );
    const hasBareHeir = this.parts.some((part) =>
      part.barePoints?.some(({ property }) => !ownProperty(part.owner, property)),
    );
    if (missed.length > 0 || hasBareHeir || parents.some(({ value }) => !isText(value))) return undefined;
    const names = [
      ...macrosOf(steps),
      ...parents.map(({ part, property }) => holderOf(part.owner, property)!.name),
    ];
    return names.length > 0 ? { edits: this.wholeSteering().editsFor(steps), names } : undefined;
  }

  /** Whether the class that it inherits the property from is moving in the same way. */
  private follows({ part, property }: Pick<Row, 'part' | 'property'>, motionOf: MotionOf): boolean {
    const holder = holderOf(part.owner, property);
    const leader = this.parts.find(({ owner }) => owner === holder);
    return leader !== undefined && motionOf(leader).matrix.join() === motionOf(part).matrix.join();
  }

  /** Gives each heir its own copy of the properties that are to change. */
  private overrides(motionOf: MotionOf): Draft[] {
    const inheritedByPart = new Map(
      groupsOf(this.inherited, ({ part }) => part.owner.path).map((rows) => [rows[0]!.part, rows]),
    );
    return this.parts.flatMap((part) => {
      const rows = inheritedByPart.get(part) ?? [];
      const barePoints = (part.barePoints ?? []).filter(({ property }) => !ownProperty(part.owner, property));
      const statements = [...new Set([...rows, ...barePoints].map(({ property }) => property))]
        .filter((property) => !this.follows({ part, property }, motionOf))
        .flatMap((property) => {
          const isOfIt = (one: { property: string }): boolean => one.property === property;
          return (
            this.override(part, property, rows.filter(isOfIt), barePoints.filter(isOfIt), motionOf(part)) ??
            []
          );
        });
      return statements.length > 0 ? addProperties(part.owner, statements, this.sourceText) : [];
    });
  }

  private override(
    { owner }: Part,
    property: string,
    rows: readonly Row[],
    barePoints: readonly BarePoint[],
    motion: Motion,
  ): string | undefined {
    const changes = changesOf(rows, () => motion);
    const changed = new Map<Value, string>(
      rows.flatMap((row, at) =>
        matters(row, changes[at]!) ? [[row.value, this.changedText(row, changes[at]!)]] : [],
      ),
    );
    const steps = new Map(barePoints.map((point) => [point.value, stepText(point, motion)]));
    if (changed.size === 0 && ![...steps.values()].some(Boolean)) return undefined;

    const copy = steps.size === 0 ? this.changedCopy(owner, property, rows, changes) : undefined;
    const anew = (value: Value): NewValue => {
      if (changed.has(value)) return bare(changed.get(value)!);
      if (value.kind !== 'array') return value.value;
      const step = steps.get(value);
      return [...value.items.map(anew), ...(step ? [bare(step)] : [])];
    };
    return copy ?? printProperty(property, anew(owner.value(property) ?? rows[0]!.value));
  }

  /** The parent's statement as it is written, macros and all, with the changes made. */
  private changedCopy(
    heir: ConfigClass,
    name: string,
    rows: readonly Row[],
    changes: readonly number[],
  ): string | undefined {
    const holder = holderOf(heir, name);
    const property = holder && ownProperty(holder, name);
    if (!property || property.appends || !isText(property) || !this.tokens.ownPlaceOf(property))
      return undefined;
    const steering = this.steeringOf(rows);
    const { steps, missed } = steering.solve(changes, 'here');
    if (missed.length > 0) return undefined;
    const stretch = stretchOf(property, holder, this.sourceText);
    const edits = steering.editsFor(steps).map((edit) => ({ ...edit, offset: edit.offset - stretch.start }));
    const text = applyEdits(textOf(stretch), edits).replaceAll('\r', '');
    return withMargin(text, indentAt(stretch.text, stretch.start), '').replace(/;?$/, ';');
  }

  private changedText({ value, gain, part }: Row, change: number): string {
    const decimals = decimalsFor(gain);
    if (value.kind !== 'string' || !this.arithmetic.countsInUnits)
      return printNumber((part.owner.toNumber(value) ?? 0) + change, decimals + 1);
    const isSum = !/\b(?:min|max|then|else|select)\b/i.test(value.value);
    return printValue((isSum ? value.value : `(${value.value})`) + termText(change, decimals));
  }

  private addedSteps({ owner, barePoints = [] }: Part, motion: Motion): Draft[] {
    return barePoints
      .filter(({ property }) => ownProperty(owner, property))
      .map((point) => this.addedStep(point, motion));
  }

  private addedStep(point: BarePoint, motion: Motion): Draft {
    const step = stepText(point, motion);
    if (!step) return { edits: [] };
    const brace = closingBraceOf(point);
    const text = `${/,\s*\}$/.test(codeOf(point.value)) ? '' : ','} ${step}}`;
    const place = this.tokens.ownPlaceOf(brace);
    return place
      ? { edits: [replace(stretchAt(place, this.sourceText), text)] }
      : { edits: [], rewrites: [{ span: brace, text }] };
  }
}

const closingBraceOf = ({ value: { source, end } }: BarePoint): Span => ({ source, start: end - 1, end });

const changesOf = (rows: readonly Row[], motionOf: MotionOf): number[] =>
  rows.map((row) => row.change(motionOf(row.part)));

const macrosOf = (steps: Solution['steps']): string[] =>
  [...steps.keys()].flatMap(({ sharedThrough }) => sharedThrough ?? []);

const matters = ({ gain }: Coordinate, change: number): boolean => Math.abs(change) * gain >= SMALLEST_SHIFT;

function stepText({ shift }: BarePoint, motion: Motion): string | undefined {
  const offset = shift(motion);
  return Math.hypot(...offset) < SMALLEST_SHIFT ? undefined : `${printValue(offset)}, 1`;
}
