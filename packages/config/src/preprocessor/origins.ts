import type { NamedConstant } from '@boresight/base';
import { evaluateSqf, parseNumberLiteral } from '@boresight/sqf';
import { isPredefined, type Macro } from './macro.ts';
import type { Site } from './source.ts';
import type { Trace } from './trace.ts';

/** A stretch of the output that some traces give together. */
export interface TracedStretch {
  readonly traces: readonly Trace[];
  readonly from: number;
  readonly to: number;
}

interface Overlap {
  readonly trace: Trace;
  /** Offsets into the trace's own output. */
  readonly from: number;
  readonly to: number;
}

function overlapping(traces: readonly Trace[], from: number, to: number): Overlap[] {
  const found: Overlap[] = [];
  let offset = 0;
  for (const trace of traces) {
    if (offset >= to) break;
    if (offset + trace.length > from) {
      found.push({ trace, from: Math.max(from - offset, 0), to: Math.min(to - offset, trace.length) });
    }
    offset += trace.length;
  }
  return found;
}

function siteOf({ trace, from, to }: Overlap): Site {
  const isVerbatim = !trace.children && trace.length === trace.end - trace.start;
  return isVerbatim ? { start: trace.start + from, end: trace.start + to } : trace;
}

interface Origin extends Site {
  /** The macro whose body holds the site. The first origin has none: it lies in the file. */
  readonly macro: Macro | undefined;
}

/** Follows a stretch of output inwards for as long as one call or one argument holds all of it. */
export function originsOf({ traces, from, to }: TracedStretch): Origin[] {
  const callers: Origin[] = [];
  let macro: Macro | undefined;
  let overlaps = overlapping(traces, from, to);
  while (overlaps.length === 1) {
    const { trace, from, to } = overlaps[0]!;
    if (!trace.children || (trace.macro && isPredefined(trace.macro))) break;
    if (trace.macro) callers.push({ macro, start: trace.start, end: trace.end });
    macro = trace.macro ?? callers.pop()!.macro;
    overlaps = overlapping(trace.children, from, to);
  }
  if (overlaps.length === 0) return callers;
  return [...callers, { macro, start: siteOf(overlaps[0]!).start, end: siteOf(overlaps.at(-1)!).end }];
}

interface Piece extends Site {
  readonly macro: Macro;
  readonly level: number;
  readonly outputLength: number;
}

/** Follows a stretch inwards as `originsOf` does, and keeps each piece of a definition that it is the end of. */
export function piecesEndingWith({ traces, from, to }: TracedStretch): Piece[] {
  const pieces: Piece[] = [];
  const macros: Macro[] = [];
  let overlaps = overlapping(traces, from, to);
  while (overlaps.length === 1) {
    const overlap = overlaps[0]!;
    const { trace, from, to } = overlap;
    const macro = macros.at(-1);
    const isAtEnd = !trace.children || to === (trace.output?.trimEnd() ?? trace).length;
    if (macro && isAtEnd)
      pieces.push({
        ...siteOf(overlap),
        macro,
        level: macros.length,
        outputLength: trace.children ? to : to - from,
      });
    if (!trace.children || (trace.macro && isPredefined(trace.macro))) break;
    if (trace.macro) macros.push(trace.macro);
    else macros.pop();
    overlaps = overlapping(trace.children, from, to);
  }
  return pieces;
}

/** The number that a macro's output stands for, be it `4`, `(4 + 1)` or `__EVAL(4 + 1)`. */
function evaluateConstant(text: string): number | undefined {
  const literal = parseNumberLiteral(text);
  if (literal !== undefined) return literal;
  const result = evaluateSqf(text.replaceAll('__EVAL', ''));
  return result.ok && typeof result.value === 'number' ? result.value : undefined;
}

/** The outermost macros without parameters that lie wholly in the stretch and stand for a number. */
export function constantsOf({ traces, from, to }: TracedStretch): NamedConstant[] {
  const found: NamedConstant[] = [];
  const pending = overlapping(traces, from, to).reverse();
  for (let overlap = pending.pop(); overlap; overlap = pending.pop()) {
    const { macro, output = '', children = [] } = overlap.trace;
    const isWhole =
      macro && !macro.parameters && output.slice(overlap.from, overlap.to).trim() === output.trim();
    const value = isWhole ? evaluateConstant(output) : undefined;
    if (value !== undefined) found.push({ name: macro!.name, value });
    else for (const inner of overlapping(children, overlap.from, overlap.to).reverse()) pending.push(inner);
  }
  return found;
}
