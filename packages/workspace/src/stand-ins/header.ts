/** Macro bodies by name, or by name and parameters. */
export type Macros = Readonly<Record<string, string | number>>;

export const define = (macros: Macros): string =>
  Object.entries(macros)
    .map(([name, body]) => `#define ${name} ${body}\n`)
    .join('');

export const defineUnlessSet = (macros: Macros): string =>
  Object.entries(macros)
    .map(([name, body]) => `#ifndef ${name}\n${define({ [name]: body })}#endif\n`)
    .join('');

/** Constants that count up from `first`. */
export const counting = (prefix: string, first: number, names: string, step = 1): Macros =>
  Object.fromEntries(names.split(' ').map((name, index) => [prefix + name, first + index * step]));
