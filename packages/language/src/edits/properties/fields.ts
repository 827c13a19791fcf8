import { locate } from '@boresight/base';
import type { ConfigClass, Value } from '@boresight/config';
import { MfdDisplay } from '@boresight/engine';
import { findClassSpec, findProperty, type PropertySpec, SOURCES } from '@boresight/parser';
import type { Subject } from '../action.ts';
import { isText } from '../macros/expansion.ts';
import { classOf, elementAt, outerPath } from '../subject.ts';
import { holderOf } from '../text/heirs.ts';
import { controlFields } from './control-fields.ts';
import { fontsOf } from './fonts.ts';
import { GROUP_PROPERTIES, targetOf } from './targets.ts';

export type FieldValue = number | string | readonly (number | string)[];

export interface Choice {
  readonly value: number | string;
  readonly label: string;
}

/** What the spec table says of a property, in the terms of a form. */
export interface FieldSpec {
  readonly name: string;
  readonly section: string;
  /** `numbers` has as many items as its value or its fallback, and `list` any count. */
  readonly type: 'number' | 'boolean' | 'text' | 'expression' | 'numbers' | 'list' | 'linear color' | 'color';
  readonly summary: string;
  readonly unit?: string | undefined;
  readonly range?: readonly [min: number, max: number] | undefined;
  readonly choices?: readonly Choice[] | undefined;
  /** What applies while the property is left out. */
  readonly fallback?: FieldValue | undefined;
}

/** A property that an inspector can offer, with what it is now. */
export interface Field extends FieldSpec {
  readonly value: FieldValue | undefined;
  /** Whether the class writes it, so that it can be taken away. */
  readonly isOwn: boolean;
  /** The parent or the macro that the value comes from. */
  readonly from: string | undefined;
}

const FORM_TYPES: Partial<Record<PropertySpec['type'], FieldSpec['type']>> = {
  number: 'number',
  integer: 'number',
  bound: 'number',
  boolean: 'boolean',
  text: 'text',
  source: 'text',
  expression: 'expression',
  pair: 'numbers',
  triple: 'numbers',
  box: 'numbers',
  numbers: 'list',
  color: 'linear color',
};
const LABELS: Readonly<Record<string, readonly string[]>> = {
  lineType: ['Solid', 'Dotted', 'Dashed', 'Dots and dashes'],
  sensorLineType: ['Solid', 'Dotted', 'Dashed', 'Dots and dashes'],
  NeverEatSeaWeed: ['None', 'Four points', 'Eight points'],
  projection: ['By angle', 'Flat'],
};
const ONLY_FOR_NUMBERS = /^(?:sourceScale|sourceOffset|sourcePrecision|sourceLength|min|max)$/;

/** The properties of an element, a bone or a control that a form can hold. Points are edited by their handles. */
export function fieldsOf(subject: Subject, path: string): Field[] {
  const specs =
    subject.display instanceof MfdDisplay ? mfdFields(subject, path) : controlFields(classOf(subject, path));
  return specs.map((spec) => {
    const target = targetOf(subject, path, spec.name);
    const [value, holder] = [target?.value(spec.name), target && holderOf(target, spec.name)];
    const macro = value && isText(value) ? locate(value).macros[0]?.name : undefined;
    const isOwn = holder !== undefined && holder === target;
    return {
      ...spec,
      value: value && fieldValue(value, spec, target!),
      isOwn,
      from: isOwn ? macro : holder?.name,
    };
  });
}

function fieldValue(value: Value, { type }: Pick<FieldSpec, 'type'>, config: ConfigClass): FieldValue {
  const scalar = (item: Value): number | string => {
    if (item.kind !== 'string') return item.kind === 'number' ? item.value : '';
    return (type === 'text' || type === 'expression' ? undefined : config.toNumber(item)) ?? item.value;
  };
  return value.kind === 'array' ? value.items.map(scalar) : scalar(value);
}

function mfdFields(subject: Subject, path: string): FieldSpec[] {
  const owner = classOf(subject, path);
  const element = elementAt(subject, path);
  const isBone = /^Bones\//i.test(path);
  const spec = element || isBone ? findClassSpec(isBone ? 'bone' : 'element', owner.text('type')) : undefined;
  if (!spec) return [];

  const isLettered = element?.type === 'text' || element?.type === 'scale';
  const font = isLettered ? [findProperty(findClassSpec('display')!, 'font')!] : [];
  const own = [
    ...spec.properties.filter((one) => !GROUP_PROPERTIES.includes(one) && applies(one, owner)),
    ...font,
  ];
  const inherit = (one: FieldSpec): FieldSpec =>
    /^(?:color|alpha|width)$/.test(one.name)
      ? { ...one, fallback: fromAround(subject, path, one) ?? one.fallback }
      : one;
  return [
    ...own.flatMap((one) => specOf(one, spec.name, owner)),
    ...(element
      ? GROUP_PROPERTIES.filter(({ name }) => !name.endsWith('Parallax') || owner.value(name))
      : []
    ).flatMap((one) => specOf(one, 'Appearance', owner)),
  ].map(inherit);
}

/** What the nearest group, or else the display, gives it. */
function fromAround(subject: Subject, path: string, spec: FieldSpec): FieldValue | undefined {
  const outer = outerPath(path);
  const holder = outer === '' ? subject.display.configClass : classOf(subject, outer);
  const value = holder.value(spec.name);
  if (value) return fieldValue(value, spec, holder);
  if (outer !== '') return fromAround(subject, outer, spec);
  return spec.name === 'color' ? [0, 1, 0, 1] : undefined;
}

/** Leaves out what the class's source makes pointless. */
function applies({ name, hasNoEffect }: PropertySpec, owner: ConfigClass): boolean {
  if (name === 'type' || hasNoEffect) return false;
  const written = owner.text('source')?.trim().toLowerCase();
  const sources = SOURCES.filter((source) => source.name.toLowerCase() === written);
  if (sources.length === 0) return true;
  if (name === 'text') return written === 'static' || written === 'time';
  if (name === 'sourceIndex') return sources.some(({ indexedBy }) => indexedBy);
  if (name === 'refreshRate') return written !== 'static';
  return !ONLY_FOR_NUMBERS.test(name) || sources.some(({ type }) => type !== 'string' && type !== 'vector');
}

function specOf(property: PropertySpec, section: string, owner: ConfigClass): FieldSpec[] {
  const { name, summary, unit, range, default: given } = property;
  const type = FORM_TYPES[property.type];
  const fallback = typeof given === 'boolean' ? Number(given) : given;
  return type
    ? [{ name, section, type, summary, unit, range, choices: choicesOf(property, owner), fallback }]
    : [];
}

function choicesOf({ name, choices, sourceTypes }: PropertySpec, owner: ConfigClass): Choice[] | undefined {
  if (Object.hasOwn(LABELS, name)) return LABELS[name]!.map((label, value) => ({ value, label }));
  if (sourceTypes)
    return SOURCES.filter(({ type }) => sourceTypes.includes(type === 'condition' ? 'float' : type))
      .filter(({ name }, at, all) => all.findIndex((other) => other.name === name) === at)
      .map(({ name: value, unit }) => ({ value, label: unit ? `${value} (${unit})` : value }))
      .sort((a, b) => a.value.localeCompare(b.value, 'en'));
  return (name === 'font' ? fontsOf(owner) : choices)?.map((value) => ({ value, label: value }));
}
