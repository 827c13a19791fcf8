import type { NamedConstant } from '../position.ts';
import { evaluateConstant } from './constant.ts';
import { isPredefined, type Macro } from './macro.ts';
import type { Part } from './template.ts';

/** A stretch of a file or of a macro's body. */
export interface Site {
  readonly start: number;
  readonly end: number;
}

/** Some output, and the site that gave it. Text that was copied has no children. */
export interface Trace extends Site {
  readonly length: number;
  /** The body of `macro`, or without one an argument, whose sites lie where the caller wrote it. */
  readonly children?: readonly Trace[];
  readonly macro?: Macro;
  readonly output?: string;
}

const endOf = (part: Part): number => part.start + part.text.length;

/** Listens to one expansion, and keeps where each character came from. */
export class Tracer {
  private readonly open: Trace[][] = [[]];
  private readonly pendingArguments: Trace[][] = [];
  private readonly argumentsInScope: Trace[][][] = [];

  get traces(): readonly Trace[] {
    return this.open[0]!;
  }

  text(part: Part, text: string): void {
    this.add({ start: part.start, end: endOf(part), length: text.length });
  }

  parameter(part: Part): void {
    const children = this.argumentsInScope.at(-1)![part.index]!;
    const length = children.reduce((sum, child) => sum + child.length, 0);
    this.add({ start: part.start, end: endOf(part), length, children });
  }

  enterArgument(): void {
    this.open.push([]);
  }

  leaveArgument(): void {
    this.pendingArguments.push(this.open.pop()!);
  }

  dropArguments(count: number): Trace[][] {
    return this.pendingArguments.splice(this.pendingArguments.length - count);
  }

  enterBody(argumentCount: number): void {
    this.argumentsInScope.push(this.dropArguments(argumentCount));
    this.open.push([]);
  }

  leaveBody(macro: Macro, first: Part, last: Part, output: string): void {
    this.argumentsInScope.pop();
    const children = this.open.pop()!;
    this.add({ start: first.start, end: endOf(last), length: output.length, children, macro, output });
  }

  private add(trace: Trace): void {
    if (trace.length > 0) this.open.at(-1)!.push(trace);
  }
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

export interface Origin extends Site {
  /** The macro whose body holds the site. The first origin has none: it lies in the file. */
  readonly macro: Macro | undefined;
}

/** Follows a stretch of output inwards for as long as one call or one argument holds all of it. */
export function originsOf(traces: readonly Trace[], from: number, to: number): Origin[] {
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

export function constantsOf(traces: readonly Trace[], from: number, to: number): NamedConstant[] {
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
