import { type Diagnostic, didYouMean, locate, type Span, suggest } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import { missingBaseOf } from './config/gui-class.ts';

/** A holder is partial if it inherits from, or patches, a class that is not loaded. */
export function unlistedClass(holder: ConfigClass, name: string, at: Span, isPartial: boolean): Diagnostic {
  const advice = didYouMean(
    name,
    holder.ownClasses().map((child) => child.name),
  );
  return {
    code: 'unknown-control',
    severity: isPartial ? 'note' : 'error',
    message: `${holder.name} lists the control ${name}, but has no class of that name.`,
    help: 'Define the class beside the list, or take the name out.',
    ...(isPartial ? { help: loadWhole(holder) } : advice),
    location: locate(at),
  };
}

export const badValue = (property: string, reason: string, at: Span): Diagnostic => ({
  code: 'invalid-control-value',
  severity: 'warning',
  message: `${property} cannot be worked out, so a default is used. ${reason}.`,
  help: 'Check its spelling, and that the header with its macros is included.',
  location: locate(at),
});

/** A script may set the variable, or an addon that is not loaded may hold the entry. */
export const lackedValue = (property: string, lacked: string, at: Span): Diagnostic => ({
  code: 'invalid-control-value',
  severity: 'note',
  message: `${property} reads ${lacked}, which has no value here, so a default is used.`,
  help: 'Set a variable with --set. For a config entry, load its addon with --game or --mod.',
  location: locate(at),
});

export const typeNotDrawn = (control: ConfigClass, typeName: string): Diagnostic => ({
  code: 'control-not-drawn',
  severity: 'note',
  message: `${control.name} is of the type "${typeName}", which is not drawn. A labelled box marks its place.`,
  location: locate(control),
});

/** `partial` is the control itself, or a class round it, that has more to it than is loaded. */
export const typeUnknown = (control: ConfigClass, partial: ConfigClass | undefined): Diagnostic => ({
  code: 'control-not-drawn',
  severity: partial ? 'note' : 'warning',
  message: `${control.name} has no known type, so it is not drawn. A labelled box marks its place.`,
  help: partial ? loadWhole(partial) : 'Give it a type, or a parent such as RscText.',
  location: locate(control),
});

const loadWhole = (partial: ConfigClass): string =>
  `Load the addon that defines ${missingBaseOf(partial) ?? partial.name} with --game or --mod.`;

export const pastLimit = (control: ConfigClass, most: number, of: string): Diagnostic => ({
  code: 'limit-exceeded',
  severity: 'error',
  message: `${control.name} is past the limit of ${most.toLocaleString('en-US')} ${of}, so it is left out.`,
  location: locate(control),
});

export const groupHoldsItself = (control: ConfigClass): Diagnostic => ({
  code: 'recursive-group',
  severity: 'error',
  message: `${control.name} inherits the list of controls that it stands in, so it would hold itself without end.`,
  help: 'Give it a class Controls of its own, or another parent.',
  location: locate(control),
});

export const missingHtml = (filename: string, at: Span): Diagnostic => ({
  code: 'missing-html',
  severity: 'warning',
  message: `The HTML file ${filename} cannot be found.`,
  help: "Start the path with the addon's prefix or, in a mission, at the mission's folder.",
  location: locate(at),
});

export const unknownCharset = (filename: string, charset: string, at: Span): Diagnostic => ({
  code: 'unknown-charset',
  severity: 'warning',
  message: `${filename} declares the charset "${charset}", which is unknown, so its encoding is guessed.`,
  help: 'Save the file as UTF-8 and declare charset=utf-8.',
  location: locate(at),
});

export function brokenLink(filename: string, name: string, names: readonly string[], at: Span): Diagnostic {
  const near = suggest(name, names);
  return {
    code: 'broken-html-link',
    severity: 'warning',
    message: `${filename} links to #${name}, but has no section of that name.`,
    help: near ? `Did you mean #${near}?` : `Start a section with <a name="${name}"></a>.`,
    location: locate(at),
  };
}
