import { lastAtOrBefore } from '@boresight/base';
import type { Fragment, Segment } from '../preprocessor/fragment.ts';
import { recentTrace } from '../preprocessor/fragment-map.ts';
import type { Macro } from '../preprocessor/macro.ts';
import type { Site } from '../preprocessor/source.ts';
import type { Trace } from '../preprocessor/trace.ts';

/** An offset in a file as it lies on disk. */
export interface FileOffset {
  readonly file: string;
  readonly offset: number;
}

/** What a place in a file became in a fragment's text. */
export interface Output extends Site {
  /**
   * `text` was copied, and has no length. `macro` starts a macro's or a parameter's name, and spans what that gave.
   * `call` lies elsewhere in a call, and spans all of its output. `dropped` is in a comment or a directive.
   */
  readonly kind: 'text' | 'macro' | 'call' | 'dropped';
  readonly macro?: Macro | undefined;
}

/** The reverse of `FragmentMap.locate`. An argument can give several outputs, and a macro's body one for its first call. */
export function outputsOf(fragment: Fragment, target: FileOffset): Output[] {
  const inCalls = firstCallsOfMacroAt(fragment, target).flatMap((call) => inCall(fragment, call, target));
  return inCalls.length > 0 || fragment.source.file !== target.file ? inCalls : inOwnText(fragment, target);
}

function inOwnText(fragment: Fragment, target: FileOffset): Output[] {
  const { segments, text } = fragment;
  const { offset } = target;
  const index = lastAtOrBefore(segments.length, (at) => segments[at]!.start, offset);
  const segment = segments[index];
  if (!segment || offset < segment.start) return [point(fragment.source.text ? 'dropped' : 'text', 0)];
  const end = segments[index + 1]?.outputStart ?? text.length;
  if (offset > segment.end) return [point('dropped', end)];
  if (offset === segment.end) return [point('text', end)];
  if (segment.eventsBefore < 0) return [point('text', segment.outputStart + offset - segment.start)];
  const found = inCall(fragment, segment, target);
  return found.length > 0 ? found : [{ kind: 'call', start: segment.outputStart, end }];
}

const point = (kind: Output['kind'], at: number): Output => ({ kind, start: at, end: at });

/** A fragment notes a macro only when it first reads or defines it, and again after each include. */
function firstCallsOfMacroAt(fragment: Fragment, target: FileOffset): Segment[] {
  const { events, segments } = fragment;
  const calls = new Set<Segment | undefined>();
  for (let index = 0; index < events.length; index++) {
    const event = events[index]!;
    if (event.kind === 'include' || !event.macro) continue;
    const { source, bodyStart, bodyEnd } = event.macro;
    if (target.offset < bodyStart || target.offset > bodyEnd || source.file !== target.file) continue;
    if (event.kind === 'write') calls.add(firstCallOfOwn(fragment, event.macro, target));
    // The name of a call is read just before the call begins.
    else calls.add(segments.find(({ eventsAfter }) => eventsAfter > index));
  }
  return [...calls].filter((call) => call !== undefined);
}

/** Replaying a call is slow, so only those are tried that name the macro, or a macro that leads to it. */
function firstCallOfOwn(fragment: Fragment, macro: Macro, target: FileOffset): Segment | undefined {
  const macros = fragment.events.flatMap((event) => (event.kind !== 'include' && event.macro) || []);
  const names = new Set([macro.name]);
  // A set's iterator also visits what is added meanwhile.
  for (const name of names)
    for (const other of macros) if (other.definition.includes(name)) names.add(other.name);
  return fragment.segments.find((call) => {
    const written =
      call.eventsBefore >= 0 &&
      call.start > macro.bodyStart &&
      fragment.source.text.slice(call.start, call.end);
    return (
      written &&
      [...names].some((name) => written.includes(name)) &&
      inCall(fragment, call, target).length > 0
    );
  });
}

function inCall(fragment: Fragment, call: Segment, { file, offset }: FileOffset): Output[] {
  const outputs: Output[] = [];

  /** `files` holds the file of the traces last, and before it those of their callers. */
  function visit(traces: readonly Trace[], outputStart: number, files: readonly string[]): void {
    let start = outputStart;
    for (const trace of traces) {
      const { children, macro, length } = trace;
      if (files.at(-1) === file && offset >= trace.start && offset < trace.end) {
        if (!children) outputs.push(point('text', start + Math.min(offset - trace.start, length)));
        else if (offset === trace.start) outputs.push({ kind: 'macro', start, end: start + length, macro });
      }
      if (children) visit(children, start, macro ? [...files, macro.source.file] : files.slice(0, -1));
      start += length;
    }
  }

  visit(recentTrace(fragment, call), call.outputStart, [fragment.source.file]);
  return outputs;
}
