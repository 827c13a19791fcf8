import {
  CLASSES,
  type ClassSpec,
  type PropertySpec,
  type PropertyType,
  type Role,
  SOURCES,
  type SourceSpec,
  type SourceType,
} from '../src/spec/index.ts';

const INTRODUCTION = `# Reference

<!-- Generated from packages/parser/src/spec. To renew it: pnpm vitest run --project unit packages/parser --update -->

Every class, property and source of an MFD config. Names, types and sources ignore case.

[Fidelity](fidelity.md) gives the arithmetic, and explains the grades: _seen_ in captures from the game, documented
in the _wiki_, inferred from _mods_, or a _guess_. A grade is for the meaning. A default is what Boresight uses when
the property is left out; the game may complain instead. Positions are in displays, from (0,0) at the top left to
(1,1) at the bottom right.`;

const TYPES: Readonly<Record<PropertyType, readonly [meaning: string, example: string]>> = {
  number: ['A number, or arithmetic on numbers. Angles in it are degrees.', 'x = "0.5 + 0.1 * sin 30";'],
  integer: ['A number, rounded to a whole one.', 'x = 3;'],
  boolean: ['0 or `false`, or else true.', 'x = 1;'],
  bound: ['A number, or `none` for no limit.', 'x = "none";'],
  text: ['A word or a quoted string. A `$STR_` key is translated.', 'x = "ALT";'],
  pair: ['Two numbers: x and y.', 'x[] = {0.5, 0.4};'],
  triple: ['Three numbers. A fourth is ignored.', 'x[] = {0.075, 0, 0};'],
  box: ['Four numbers: left, top, right and bottom.', 'x[] = {0.1, 0.1, 0.9, 0.9};'],
  numbers: ['Any count of numbers.', 'x[] = {0.3, 0.2};'],
  expression: ['A simple expression, which may read numbers and conditions.', 'x = "on * (speed > 20)";'],
  color: ['Three or four expressions.', 'x[] = {"user0", 1, 0};'],
  source: ['The name of a [source](#sources).', 'x = "altitudeAGL";'],
  point: ['A [chain of steps](fidelity.md#points).', 'x[] = {Nose, {0.1, 0}, 1};'],
  points: ['A list of points.', 'x[] = {{Nose, 1}, {Target, 1}};'],
  faces: ['A list of faces, each a list of 3 or 4 points.', 'x[] = {{{A, 1}, {B, 1}, {C, 1}}};'],
};

const ROLE_SECTIONS: readonly (readonly [title: string, roles: readonly Role[], lead: string])[] = [
  [
    'Displays',
    ['display', 'material', 'vehicle'],
    'These classes are known by where they stand, and have no `type`.',
  ],
  ['Bones', ['bone'], 'Each class in `Bones` is a bone, which moves the points that name it.'],
  ['Elements', ['element'], 'Each class in `Draw` is an element, and `Draw` itself is a group.'],
];

const SOURCES_LEAD = `A source with an index takes it after its name, as in \`user3\`, or from \`sourceIndex\`. User slots and weapons
count from 0, and pylons from 1. A range here is what the preview offers, and no limit.`;

const SOURCE_SECTIONS: readonly (readonly [title: string, type: SourceType, lead: string])[] = [
  ['Numbers', 'float', 'For linear and rotational bones, scales, texts and expressions.'],
  ['Conditions', 'condition', 'Numbers that are 1 while they hold, and 0 otherwise.'],
  ['Directions', 'vector', 'For vector bones. `[x]name` and `[y]name` read one component as a number.'],
  ['Texts', 'string', 'For text elements.'],
];

/** The text of docs/reference.md. */
export function referencePage(): string {
  const types = Object.entries(TYPES).map(([type, [meaning, example]]) => [type, meaning, code(example)]);
  const blocks = [
    INTRODUCTION,
    '## Values',
    table(['Type', 'Meaning', 'Example'], types),
    ...ROLE_SECTIONS.flatMap(([title, roles, lead]) => [
      `## ${title}`,
      lead,
      ...CLASSES.filter(({ role }) => roles.includes(role)).flatMap(classBlocks),
    ]),
    '## Sources',
    SOURCES_LEAD,
    ...SOURCE_SECTIONS.flatMap(([title, type, lead]) => [
      `### ${title}`,
      lead,
      table(
        ['Source', 'Index', 'Unit', 'Range', 'Meaning', 'Grade'],
        SOURCES.filter((source) => source.type === type).map(sourceRow),
      ),
    ]),
  ];
  return `${blocks.join('\n\n')}\n`;
}

function classBlocks({ name, summary, evidence, properties }: ClassSpec): string[] {
  const rows = properties.filter((property) => property.name !== 'type').map(propertyRow);
  return [
    `### ${name}`,
    `${summary} Grade: ${evidence}.`,
    table(['Property', 'Type', 'Unit', 'Default', 'Range', 'Meaning', 'Grade'], rows),
  ];
}

const propertyRow = (property: PropertySpec): string[] => [
  code(property.name),
  property.type,
  property.unit ?? '',
  defaultOf(property),
  property.choices?.map(code).join(', ') ?? property.range?.join(' to ') ?? '',
  property.summary,
  property.evidence,
];

const sourceRow = ({ name, type, indexedBy, unit, range, summary, evidence }: SourceSpec): string[] => [
  code(name),
  indexedBy ?? '',
  unit ?? '',
  type === 'condition' ? '' : (range?.join(' to ') ?? ''),
  summary,
  evidence,
];

function defaultOf({ default: value, isRequired }: PropertySpec): string {
  if (value === undefined) return isRequired ? 'required' : '';
  return code(typeof value === 'object' ? `{${value.join(', ')}}` : JSON.stringify(value));
}

const code = (text: string): string => `\`${text}\``;

/** Without its empty columns. */
function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const columns = headings
    .map((heading, index) => ({ heading, cells: rows.map((row) => row[index]!) }))
    .filter(({ cells }) => cells.some((cell) => cell !== ''))
    .map(({ heading, cells }) => [heading, '---', ...cells]);
  return columns[0]!.map((_, line) => `| ${columns.map((column) => column[line]).join(' | ')} |`).join('\n');
}
