/** How tightly binary commands bind, loosest first. Unary commands bind tighter than all of them. */
export const Precedence = {
  or: 1,
  and: 2,
  comparison: 3,
  word: 4,
  else: 5,
  sum: 6,
  product: 7,
  power: 8,
  index: 9,
} as const;

const COMMANDS: Readonly<Partial<Record<keyof typeof Precedence, string>>> = {
  or: '|| or',
  and: '&& and',
  comparison: '== != < > <= >= >>',
  else: 'else',
  sum: '+ - min max',
  product: '* / % mod atan2',
  power: '^',
  index: '#',
};

const BY_NAME = new Map(
  Object.entries(Precedence).flatMap(([level, precedence]) =>
    (COMMANDS[level as keyof typeof Precedence]?.split(' ') ?? []).map((name) => [name, precedence] as const),
  ),
);

export const precedenceOf = (name: string): number => BY_NAME.get(name) ?? Precedence.word;
