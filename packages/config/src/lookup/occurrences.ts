import type { Span } from '@boresight/base';
import { outlineOf } from '../grammar/outline.ts';
import type { Fragment } from '../preprocessor/fragment.ts';
import { fragmentOf, type SplicedText, splice } from '../preprocessor/splice.ts';
import type { ClassDeclaration, Statement } from '../syntax.ts';
import { type FileOffset, type Output, outputsOf } from './outputs.ts';

/** One of the times that a config reads a place in a file. */
export interface Occurrence extends Output {
  /** The expanded text that `start` and `end` count in, as do the offsets of `statement`. */
  readonly text: string;
  /** The classes whose bodies hold it, outermost first. The first stands for the whole config. */
  readonly classes: readonly ClassDeclaration[];
  /** The statements of the innermost that come from the same expanded text. */
  readonly neighbours: readonly Statement[];
  /** The last of those that starts at or before it, which may have ended since. */
  readonly statement: Statement | undefined;
}

const splicedTexts = new WeakMap<Fragment, SplicedText>();

/** The text that the grammar read. */
function splicedTextOf(fragment: Fragment): SplicedText {
  if (!splicedTexts.has(fragment))
    splicedTexts.set(
      fragment,
      splice(fragment, (index) => outlineOf(fragment).mustSplice[index]!),
    );
  return splicedTexts.get(fragment)!;
}

/** Leads from a place in a file into the tree of a config, once for each include or call that reaches it. */
export function occurrencesIn(config: ClassDeclaration, target: FileOffset): Occurrence[] {
  const outputs = new Map<Fragment, Output[]>();
  const reached = new Map<Fragment, boolean>();
  const found: Occurrence[] = [];

  function outputsIn(fragment: Fragment): Output[] {
    if (!outputs.has(fragment)) outputs.set(fragment, outputsOf(fragment, target));
    return outputs.get(fragment)!;
  }

  function reaches({ fragment }: { readonly fragment: Fragment }): boolean {
    if (!reached.has(fragment))
      reached.set(fragment, outputsIn(fragment).length > 0 || fragment.inclusions.some(reaches));
    return reached.get(fragment)!;
  }

  function visit(fragment: Fragment, classes: readonly ClassDeclaration[]): void {
    const { text, pieces, inclusions } = splicedTextOf(fragment);
    for (const { map, start, from, to } of pieces) {
      for (const output of outputsIn(map.fragment).filter((one) => one.start >= from && one.start <= to)) {
        const site = { start: output.start + start - from, end: output.end + start - from };
        found.push({ ...output, ...site, text, ...descend(classes, fragment, site.start) });
      }
    }
    for (const inclusion of inclusions.filter(reaches))
      visit(inclusion.fragment, descend(classes, fragment, inclusion.at).classes);
  }

  const root = config.headers?.().fragment;
  if (root) visit(root, [config]);
  // The body of a macro is dropped where it is defined, and counts where it is used.
  const used = found.filter(({ kind }) => kind !== 'dropped');
  return used.length > 0 ? used : found;
}

function descend(
  classes: readonly ClassDeclaration[],
  fragment: Fragment,
  at: number,
): Pick<Occurrence, 'classes' | 'neighbours' | 'statement'> {
  const neighbours = classes.at(-1)!.body!.filter(({ source }) => fragmentOf(source) === fragment);
  const statement = neighbours.findLast((one) => startOf(one) <= at);
  // A class that lacks its closing brace lasts until the next statement.
  const isInBody =
    statement?.kind === 'class' &&
    statement.body &&
    at >= statement.bodyStart! &&
    at < (statement.bodyEnd || Number.POSITIVE_INFINITY);
  return isInBody ? descend([...classes, statement], fragment, at) : { classes, neighbours, statement };
}

const startOf = (statement: Statement): number =>
  (statement.kind === 'class' ? statement.keywordStart : undefined) ?? statement.start;

/** The name after the colon. Absent in a binarised config. */
export function parentSpanOf({ source, end, parentName }: ClassDeclaration): Span | undefined {
  const fragment = fragmentOf(source);
  const start = fragment && parentName ? splicedTextOf(fragment).text.indexOf(parentName, end) : -1;
  return start < 0 ? undefined : { source, start, end: start + parentName!.length };
}
