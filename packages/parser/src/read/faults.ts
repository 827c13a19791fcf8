import { type Advice, didYouMean, type Span, suggest } from '@boresight/base';
import type { ConfigClass, Value } from '@boresight/config';
import { CLASSES, findClassSpec } from '../spec/classes.ts';
import type { PropertySpec } from '../spec/entry.ts';
import type { Fault } from './fault-list.ts';

// An error loses something from the picture; with a warning it is drawn, though hardly as meant. No message
// names the element, so that a fault in a macro or in a parent class reads the same wherever it is met.

const MOST_QUOTED_CHARACTERS = 60;

export function quote(text: string): string {
  const line = text.trim().replace(/\s+/g, ' ');
  return `"${line.length > MOST_QUOTED_CHARACTERS ? `${line.slice(0, MOST_QUOTED_CHARACTERS)}…` : line}"`;
}

export const describe = (value: Value): string =>
  value.kind === 'array' ? 'An array' : quote(String(value.value));

export const error = (code: string, span: Span, message: string, help: string | Advice): Fault => ({
  code,
  severity: 'error',
  message,
  ...(typeof help === 'string' ? { help } : help),
  span,
});

export const warning = (code: string, span: Span, message: string, help: string | Advice): Fault => ({
  ...error(code, span, message, help),
  severity: 'warning',
});

/** For something that `holder` lacks. Whether what is not loaded may supply it is for the lints to say. */
export const lackingIn = (holder: ConfigClass, fault: Fault): Fault => ({ ...fault, lookedIn: holder.path });

const CODES_FOR_MISSING: Partial<Record<PropertySpec['type'], string>> = {
  source: 'unknown-source',
  point: 'malformed-point',
  points: 'malformed-point',
  faces: 'malformed-point',
};

export function missingProperty(owner: ConfigClass, { name, type, summary }: PropertySpec): Fault {
  const code = name === 'type' ? 'unknown-type' : (CODES_FOR_MISSING[type] ?? 'malformed-value');
  const slip = owner.ownProperties().find((written) => suggest(written.name, [name]));
  const help = slip
    ? { ...didYouMean(slip.name, [name]), help: `Is ${slip.name} a slip for ${name}?` }
    : `Add ${name}. ${summary}`;
  return lackingIn(owner, error(code, owner, `This class has no ${name}.`, help));
}

export function missingSection(display: ConfigClass, section: 'Bones' | 'Draw'): Fault {
  const declared = display.child(section);
  // The root of a fragment is written nowhere.
  const span = declared ?? (display.outer ? display : (display.ownClasses()[0] ?? display));
  const fault =
    section === 'Draw'
      ? error(
          'missing-section',
          span,
          'There is no class Draw, so nothing is drawn.',
          'Put the elements in class Draw {…};',
        )
      : warning(
          'missing-section',
          span,
          'There is no class Bones.',
          'Add class Bones {}; even if it stays empty.',
        );
  return lackingIn(declared ?? display, fault);
}

export function unknownType(span: Span, type: string, role: 'bone' | 'element'): Fault {
  const message = `There is no ${role} of type ${quote(type)}.`;
  if (findClassSpec(role === 'bone' ? 'element' : 'bone', type)) {
    const help =
      role === 'bone' ? 'That is an element: move it to Draw.' : 'That is a bone: move it to Bones.';
    return error('unknown-type', span, message, help);
  }
  const types = CLASSES.filter((spec) => spec.role === role).map((spec) => spec.name);
  return error(
    'unknown-type',
    span,
    message,
    didYouMean(type, types) ?? `The types are ${types.join(', ')}.`,
  );
}

/** The wiki files these two among the elements, though it gives them nothing to draw. */
export const turretAsElement = (span: Span, type: string): Fault => ({
  code: 'unknown-type',
  severity: 'note',
  message: `A class of type ${quote(type)} draws nothing by itself.`,
  help: 'Move it to Bones, and hang the points of a line on it.',
  span,
});

export const unknownAlign = (span: Span, align: string, choices: readonly string[]): Fault =>
  warning(
    'unknown-align',
    span,
    `${quote(align)} is no alignment, so the text is centred.`,
    didYouMean(align, choices) ??
      'Write left, center or right. Quotes round a macro parameter keep it from expanding.',
  );

export const pastLimit = (span: Span, limit: string, help: string): Fault =>
  error('limit-exceeded', span, `This is past the limit of ${limit}, and is not drawn.`, help);

export const contactsInSymbol = (span: Span): Fault =>
  error(
    'limit-exceeded',
    span,
    'The symbol for a contact cannot hold a radar or a sensor.',
    'Move this class out of the symbol.',
  );
