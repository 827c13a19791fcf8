/** Text is written in quotes. `bare` is written as it is, for arithmetic and macros. */
export type NewValue = number | string | { readonly bare: string } | readonly NewValue[];

/** A class to be written. */
export interface NewClass {
  readonly name: string;
  readonly parentName?: string;
  /** Goes on the lines above it. */
  readonly comment?: string;
  readonly properties?: Readonly<Record<string, NewValue | undefined>>;
  readonly classes?: readonly NewClass[];
}

/** Finer than a hundredth of a pixel on any display. */
const DECIMALS = 5;
const LONGEST_LIST = 72;

export const bare = (text: string): NewValue => ({ bare: text });

export const printNumber = (value: number, decimals = DECIMALS): string =>
  value
    .toFixed(decimals)
    .replace(/\.0*$|(\.\d*?)0+$/, '$1')
    .replace(/^-0$/, '0');

export function printValue(value: NewValue): string {
  if (typeof value === 'number') return printNumber(value);
  if (typeof value === 'string') return `"${value.replaceAll('"', '""').replace(/\s*[\r\n]\s*/g, ' ')}"`;
  return 'bare' in value ? value.bare : `{${value.map(printValue).join(', ')}}`;
}

const indented = (text: string): string => text.replace(/^(?=.)/gm, '\t');

/** A long list of lists, such as points, has an item on each line. */
export function printProperty(name: string, value: NewValue): string {
  if (!Array.isArray(value)) return `${name} = ${printValue(value)};`;
  const line = printValue(value);
  if (line.length <= LONGEST_LIST || !value.every(Array.isArray)) return `${name}[] = ${line};`;
  return `${name}[] = {\n${indented(value.map(printValue).join(',\n'))}\n};`;
}

export const printProperties = (properties: NewClass['properties'] = {}): string[] =>
  Object.entries(properties).flatMap(([name, value]) =>
    value === undefined ? [] : printProperty(name, value),
  );

/** With a tab for each level, as `insertClasses` takes it. */
export function printClass({ name, parentName, comment, properties, classes = [] }: NewClass): string {
  // A backslash at the end of a comment would swallow the next line.
  const above = comment?.split(/\r\n?|\n/).map((line) => `// ${line}`.replace(/[\s\\]+$/, '')) ?? [];
  const heading = `class ${name}${parentName ? `: ${parentName}` : ''}`;
  const members = [...printProperties(properties), ...classes.map(printClass)];
  const lines = members.length > 0 ? [`${heading} {`, ...members.map(indented), '};'] : [`${heading} {};`];
  return [...above, ...lines].join('\n');
}
