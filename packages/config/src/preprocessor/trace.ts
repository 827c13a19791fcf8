import type { Macro } from './macro.ts';
import type { Site } from './source.ts';
import type { Part } from './template.ts';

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
