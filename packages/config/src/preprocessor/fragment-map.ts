import type { Diagnostic } from '../diagnostic.ts';
import type { Location, MacroStep, NamedConstant, SourceMap } from '../position.ts';
import { Expander, type ExpansionContext } from './expander.ts';
import type { FaultAtSite, Fragment, Segment } from './fragment.ts';
import { isPredefined, type Macro, type Slot } from './macro.ts';
import { macroAt } from './macro-history.ts';
import { lastAtOrBefore, placeIn } from './source.ts';
import { compileBody } from './template.ts';
import { constantsOf, originsOf, type Site, type Trace, Tracer } from './trace.ts';

/** Expands one call again, this time with a tracer. */
function traceCall(fragment: Fragment, segment: Segment): readonly Trace[] {
  const { source, syntax } = fragment;
  const written = new Map<Slot, Macro | undefined>();
  const context: ExpansionContext = {
    ...syntax,
    source,
    callStart: segment.start,
    read: (slot) =>
      written.has(slot)
        ? written.get(slot)
        : macroAt(fragment, slot, segment.eventsBefore, segment.eventsAfter),
    write: (slot, macro) => written.set(slot, macro),
    reportInCall: () => {},
  };
  const tracer = new Tracer();
  new Expander(context, tracer).expand(compileBody(source.text, segment.start, segment.end, [], syntax));
  return tracer.traces;
}

const stepIn = (macro: Macro, start: number, end: number): MacroStep => ({
  ...placeIn(macro.source, start, end),
  name: macro.name,
});

/** Leads from a fragment's text back to its file. Nothing about macros is kept: the one call is replayed. */
export class FragmentMap implements SourceMap {
  constructor(private readonly fragment: Fragment) {}

  locate(start: number, end: number): Location {
    const traces = this.tracesOver(start, Math.max(end, start + 1));
    const [site, ...inMacros] = originsOf(
      traces.list,
      start - traces.start,
      Math.max(end, start + 1) - traces.start,
    );
    const { source, segments } = this.fragment;
    const lastEnd = segments.at(-1)?.end ?? 0;
    const { start: from, end: to }: Site = site ?? { start: lastEnd, end: lastEnd };
    return {
      ...placeIn(source, from, end > start || inMacros.length > 0 ? to : from),
      macros: inMacros.map((origin) => stepIn(origin.macro!, origin.start, origin.end)),
    };
  }

  constantsIn(start: number, end: number): readonly NamedConstant[] {
    const traces = this.tracesOver(start, end);
    return constantsOf(traces.list, start - traces.start, end - traces.start);
  }

  private tracesOver(start: number, end: number): { start: number; list: readonly Trace[] } {
    const { segments, text } = this.fragment;
    const first = lastAtOrBefore(segments.length, (index) => segments[index]!.outputStart, start);
    const list: Trace[] = [];
    for (let index = first; index < segments.length && segments[index]!.outputStart < end; index++) {
      const segment = segments[index]!;
      const length = (segments[index + 1]?.outputStart ?? text.length) - segment.outputStart;
      if (segment.eventsBefore < 0) list.push({ start: segment.start, end: segment.end, length });
      else list.push(...recentTrace(this.fragment, segment));
    }
    return { start: segments[first]?.outputStart ?? 0, list };
  }
}

// Questions come in runs about one call's output, so one remembered trace saves most replays.
let recent: { segment: Segment; traces: readonly Trace[] } | undefined;

function recentTrace(fragment: Fragment, segment: Segment): readonly Trace[] {
  if (recent?.segment !== segment) recent = { segment, traces: traceCall(fragment, segment) };
  return recent.traces;
}

/** To be called when macros may have moved. */
export function forgetRecentTrace(): void {
  recent = undefined;
}

export function diagnosticOf(
  fragment: Fragment,
  { fault, start, end, eventsBefore, trail }: FaultAtSite,
): Diagnostic {
  const steps = trail.flatMap((step) => {
    const macro = macroAt(fragment, fragment.syntax.slots.named(step.name), eventsBefore, eventsBefore);
    if (!macro || isPredefined(macro)) return [];
    return stepIn(macro, macro.bodyStart + step.start, macro.bodyStart + step.end);
  });
  return { ...fault, location: { ...placeIn(fragment.source, start, end), macros: steps } };
}
