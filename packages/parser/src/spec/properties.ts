import type { ClassSpec, Evidence, PropertySpec, Role } from './entry.ts';

type Table = Readonly<Record<string, Omit<PropertySpec, 'name'>>>;
type Named<Rows extends Table> = {
  readonly [Name in keyof Rows]: Rows[Name] & { readonly name: string };
};

/** Names each property after its key. The exact types stay, so a reader can rely on a default being there. */
export function properties<const Rows extends Table>(table: Rows): Named<Rows> {
  const named = Object.entries(table).map(([name, property]) => [name, { ...property, name }]);
  return Object.fromEntries(named);
}

type Properties = Readonly<Record<string, PropertySpec>>;

/** Makes the entries for the types of one role, which all take the `common` properties. */
export const typesOf =
  (role: Role, common: Properties) =>
  (name: string, summary: string, evidence: Evidence, own: Properties): ClassSpec => ({
    name,
    role,
    summary,
    evidence,
    properties: Object.values({ ...common, ...own }),
  });

/** The unit of positions: (0,0) is the display's top left corner and (1,1) its bottom right. */
export const DISPLAYS = 'displays';

// What several kinds of class have in common.

export const REFRESH = properties({
  refreshRate: {
    type: 'number',
    unit: 's',
    default: 0,
    range: [0, 1],
    summary: 'Holds the source’s value for this long between updates.',
    evidence: 'wiki',
  },
});

export const READING = properties({
  source: {
    type: 'source',
    sourceTypes: ['float'],
    isRequired: true,
    summary: 'The number that drives it.',
    evidence: 'wiki',
  },
  sourceIndex: {
    type: 'integer',
    default: -1,
    summary: 'Picks the user slot, pylon or weapon of a source that has several; -1 picks none.',
    evidence: 'wiki',
  },
  sourceScale: { type: 'number', default: 1, summary: 'Multiplies the source.', evidence: 'wiki' },
  sourceOffset: { type: 'number', default: 0, summary: 'Is added after `sourceScale`.', evidence: 'wiki' },
  ...REFRESH,
});

export const PROJECTION = properties({
  pos0: {
    type: 'pair',
    unit: DISPLAYS,
    default: [0, 0],
    summary: 'Where straight ahead falls.',
    evidence: 'wiki',
  },
  pos10: {
    type: 'pair',
    unit: DISPLAYS,
    default: [0, 0],
    summary: 'Where a direction 10° right and 10° down falls: a position, not an offset from `pos0`.',
    evidence: 'mods',
  },
});

export const STROKE = properties({
  width: {
    type: 'number',
    unit: '‰ of the height',
    default: 1,
    summary: 'How thick lines are; left out, the nearest group’s `width` applies.',
    evidence: 'seen',
  },
});

export const LINE_TYPE = {
  type: 'integer',
  default: 0,
  range: [0, 3],
  summary: 'Solid (0), dotted (1), dashed (2) or dots and dashes (3).',
  evidence: 'wiki',
} as const;

export const LETTERING = properties({
  align: {
    type: 'text',
    choices: ['left', 'center', 'right'],
    default: 'center',
    summary: 'The side that the text grows towards: `left` ends at `pos` and `right` starts there.',
    evidence: 'seen',
  },
  scale: {
    type: 'number',
    default: 1,
    hasNoEffect: true,
    summary: 'Does not change the size, which comes from `right` and `down`.',
    evidence: 'mods',
  },
  sourcePrecision: {
    type: 'integer',
    default: 0,
    range: [-1, 20],
    summary: 'How many decimals a number shows; -1 shows as many as it needs.',
    evidence: 'wiki',
  },
  sourceLength: {
    type: 'integer',
    default: 0,
    range: [0, 64],
    summary: 'Pads a number with zeros to this many characters, the sign included.',
    evidence: 'seen',
  },
  min: { type: 'bound', summary: 'Scaled values below this are not shown.', evidence: 'mods' },
  max: { type: 'bound', summary: 'Scaled values above this are not shown.', evidence: 'mods' },
});

export const PAINT = properties({
  color: {
    type: 'color',
    range: [0, 1],
    summary:
      'Red, green and blue in linear light, for all that it holds. A fourth part is the opacity where no `alpha` applies.',
    evidence: 'seen',
  },
  alpha: {
    type: 'expression',
    range: [0, 1],
    summary:
      'The opacity of all that it holds, whatever a colour’s fourth part; the nearest `alpha` applies.',
    evidence: 'seen',
  },
});
