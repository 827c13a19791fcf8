import type { DefinitionPiece, Place } from '@boresight/base';
import { DIGITS, keyOf, reachesBeyond, type Token, type Tokens } from '../macros/expansion.ts';
import { matchAt, type SourceText, type Stretch, stretchAt, textOf } from '../text/source-file.ts';
import type { Formula, Substitution } from './formula.ts';
import type { Column } from './linear-system.ts';

/** A place in a file that can steer some formulas: a number, or the end of an expression, to add a term at. */
export interface Adjustable {
  /** A number with its sign, or empty where a term would go. */
  readonly stretch: Stretch;
  /** A factor stands next to `*` or `/` in the file. */
  readonly role: 'number' | 'factor' | 'new term';
  /** Whether its sign joins it to what stands before it, and so may not be left out. */
  readonly isTerm: boolean;
  /** The macro in whose definition it stands, or whose call uses it for something else too. */
  readonly sharedThrough: string | undefined;
  /** Through how many macros it is reached. 0 for the file's own text. */
  readonly level: number;
  /** Within how many parentheses of its first formula it ends up. */
  readonly depth: number;
  /** Whether it ends up in a product, as a count of cells or the size of one does. */
  readonly isMultiplied: boolean;
  /** What a new term is a multiple of, where its expression is in shares of the screen. */
  readonly unit: string | undefined;
  /** What adding 1 does to each formula, by index. */
  readonly slopes: Column;
  /** What adding `step` does to the text of a formula. */
  substitutions(row: number, step: number): Substitution[];
}

interface Candidate {
  readonly place: Place;
  readonly level: number;
  readonly macro: string | undefined;
  readonly isNewTerm: boolean;
}

interface Found extends Candidate {
  /** By the index of the formula. */
  readonly uses: Map<number, Token[]>;
}

const NUMBER = new RegExp(`^${DIGITS.source}$`, 'i');
const END_OF_EXPRESSION = /[ \t]*(?:[,;)}"'\r\n]|\/[/*]|$)/y;
const SIGN_BEFORE = /([\w.)]?)[ \t]*([+-][ \t]*)$/;
const LONGEST_SIGN = 80;
/** Large, and one each way, so that `min`, `sin` and their kin show up as what they are. */
const TRIAL_STEPS = [13.7, -16.1];
const SAME_SLOPE = 1e-4;

/** All that changes the formulas in proportion, in the order in which it is first used. */
export function adjustablesOf(
  formulas: readonly Formula[],
  tokens: Tokens,
  sourceText: SourceText,
  termsGo: 'in files' | 'in definitions too',
): Adjustable[] {
  const found = new Map<string, Found>();
  const inFormulas = new Set<Token>();
  formulas.forEach((formula, row) => {
    for (const token of tokens.within(formula.span)) {
      inFormulas.add(token);
      const terms = [
        ...termInFile(token, formula),
        ...(termsGo === 'in files' ? [] : termsInDefinitions(token, formula)),
      ].filter((one) => endsExpression(one, token, formula, sourceText));
      for (const candidate of [...numberAt(token, sourceText), ...terms]) {
        const key = `${candidate.isNewTerm} ${keyOf(candidate.place)}`;
        const { uses } = found.get(key) ?? found.set(key, { ...candidate, uses: new Map() }).get(key)!;
        uses.set(row, [...(uses.get(row) ?? []), token]);
      }
    }
  });

  const usedElsewhere = new Set(
    [...new Set(formulas.map(({ span }) => tokens.around(span)))]
      .flat()
      .filter((token) => !inFormulas.has(token))
      .map(({ place }) => keyOf(place)),
  );
  const measured = [...found.values()].flatMap((one) => {
    const [first] = [...one.uses.values()][0]!;
    const { macro } = one;
    const isArgumentShared = !macro && usedElsewhere.has(keyOf(first!.place));
    const sharedThrough = isArgumentShared ? callAround(first!, tokens) : macro;
    return measure(one, sharedThrough, formulas, sourceText) ?? [];
  });
  // `0.1 + 0.2` in place of `0.3` could only serve to play on a macro's missing parentheses.
  const endOf = ({ stretch }: Adjustable): string => `${stretch.file}:${stretch.end}`;
  const numberEnds = new Set(measured.filter(({ role }) => role === 'number').map(endOf));
  return measured.filter((one) => one.role !== 'new term' || !numberEnds.has(endOf(one)));
}

function numberAt({ text, place }: Token, sourceText: SourceText): Candidate[] {
  const definition = place.macros.at(-1);
  const written = definition ?? place;
  const isWritten = sourceText(written.file)?.slice(written.offset, written.offset + written.length) === text;
  return NUMBER.test(text) && isWritten
    ? [{ place: written, level: place.macros.length, macro: definition?.name, isNewTerm: false }]
    : [];
}

/** The token must be the last that its text in the file yields, and all of that must lie within the formula. */
function termInFile(token: Token, { span }: Formula): Candidate[] {
  const { place } = token;
  const isLast =
    place.macros.length === 0 || !(reachesBeyond(place, token, 'end') || reachesBeyond(place, span, 'start'));
  return isLast ? [{ place, level: 0, macro: undefined, isNewTerm: true }] : [];
}

function termsInDefinitions({ source, start, end }: Token, { span }: Formula): Candidate[] {
  // An argument keeps the blank after its comma.
  const isWithin = ({ outputLength }: DefinitionPiece): boolean => outputLength <= end - span.start + 1;
  const pieces = source.piecesEndingWith?.(start, end) ?? [];
  return pieces
    .filter(isWithin)
    .map((place) => ({ place, level: place.level, macro: place.name, isNewTerm: true }));
}

/** A term goes inside `__EVAL(…)`, since not every tool reads one after it. */
function endsExpression(
  { place }: Candidate,
  token: Token,
  formula: Formula,
  sourceText: SourceText,
): boolean {
  if (token.text === '"' || sourceText(place.file) === undefined) return false;
  const written = stretchAt(place, sourceText);
  if (token.end === formula.span.end && textOf(written) === ')' && formula.code.startsWith('__EVAL'))
    return false;
  return written.end === written.text.length || matchAt(END_OF_EXPRESSION, written.text, written.end) !== '';
}

const callAround = (token: Token, tokens: Tokens): string =>
  tokens.around(token).find(({ place }) => place.macros.length > 0)?.place.macros[0]?.name ?? 'a macro';

/** Gives nothing unless each formula changes in proportion. */
function measure(
  { place, level, isNewTerm, uses }: Found,
  sharedThrough: string | undefined,
  formulas: readonly Formula[],
  sourceText: SourceText,
): Adjustable | undefined {
  const written = stretchAt(place, sourceText);
  const { stretch, role, isTerm } = isNewTerm
    ? { stretch: { ...written, start: written.end }, role: 'new term' as const, isTerm: true }
    : withSign(written);
  const [row, [token]] = [...uses][0]!;
  const unit = isNewTerm ? screenUnitOf(formulas[row]!.code) : undefined;
  const sign = textOf(stretch).startsWith('-') ? -1 : 1;
  const substitutions = (row: number, step: number): Substitution[] =>
    (uses.get(row) ?? []).map(({ start, end, text }) =>
      isNewTerm
        ? { start: end, end, text: ` + (${step}) * ${unit ?? 1}` }
        : { start, end, text: `(${text} + (${sign * step}))` },
    );

  const slopes = new Map<number, number>();
  for (const row of uses.keys()) {
    const formula = formulas[row]!;
    const [up = 0, down = 0] = TRIAL_STEPS.map(
      (step) => (formula.resultWith(substitutions(row, step)) - formula.result) / step,
    );
    if (!(Math.abs(up - down) <= SAME_SLOPE * Math.abs(up) + 1e-7)) return undefined;
    if (Math.abs(up) > 1e-7) slopes.set(row, Number(((up + down) / 2).toPrecision(6)));
  }
  return {
    stretch,
    role,
    isTerm,
    unit,
    level,
    sharedThrough,
    slopes,
    substitutions,
    ...formulas[row]!.surroundingsOf(token!),
  };
}

/** `safezoneW` for `safezoneX + safezoneW`, and nothing for code that has units of its own. */
function screenUnitOf(code: string): string | undefined {
  const words = code.match(/[a-z_]\w*/gi) ?? [];
  const allAre = (pattern: RegExp): boolean => words.length > 0 && words.every((word) => pattern.test(word));
  const letter = allAre(/^safezone[xw]$/i) ? 'W' : allAre(/^safezone[yh]$/i) ? 'H' : undefined;
  return letter && words[0]!.slice(0, -1) + letter;
}

function withSign(digits: Stretch): Pick<Adjustable, 'stretch' | 'role' | 'isTerm'> {
  const before = digits.text.slice(Math.max(0, digits.start - LONGEST_SIGN), digits.start);
  const [, operand = '', sign = ''] = SIGN_BEFORE.exec(before) ?? [];
  const isDefinition = /#define\s+\w+(?:\([^)]*\))?\s+[+-]\s*$/.test(before);
  const isFactor =
    /[*/][\s+-]*$/.test(before.replace(/\*\/\s*$/, '')) ||
    matchAt(/[ \t]*(?:\*|\/(?![/*]))/y, digits.text, digits.end) !== '';
  const stretch = { ...digits, start: digits.start - sign.length };
  return { stretch, role: isFactor ? 'factor' : 'number', isTerm: operand !== '' && !isDefinition };
}
