import type {
  DefinitionPiece,
  Diagnostic,
  Expansion,
  Location,
  MacroStep,
  NamedConstant,
  SourceMap,
} from '@boresight/base';
import { lastAtOrBefore, placeIn } from '@boresight/base';
import { Expander, type ExpansionContext } from './expander.ts';
import type { FaultAtSite, Fragment, Segment } from './fragment.ts';
import { isPredefined, type Macro, type Slot } from './macro.ts';
import { macroAt } from './macro-history.ts';
import { constantsOf, originsOf, piecesEndingWith, type TracedStretch } from './origins.ts';
import { compileBody } from './template.ts';
import { type Trace, Tracer } from './trace.ts';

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
  constructor(readonly fragment: Fragment) {}

  locate(start: number, end: number): Location {
    // An empty stretch lies where the character after it does, or else at the end of the file.
    const isEmpty = end <= start;
    const traced = this.tracesOver(start, isEmpty ? start + 1 : end);
    const { source, segments } = this.fragment;
    const fileEnd = segments.at(-1)?.end ?? 0;
    const [site = { start: fileEnd, end: fileEnd }, ...inMacros] = originsOf(traced);
    return {
      ...placeIn(source, site.start, isEmpty && inMacros.length === 0 ? site.start : site.end),
      macros: inMacros.map((origin) => stepIn(origin.macro!, origin.start, origin.end)),
    };
  }

  constantsIn(start: number, end: number): readonly NamedConstant[] {
    return constantsOf(this.tracesOver(start, end));
  }

  expansionAround(start: number, end: number): Expansion {
    const { segments, text } = this.fragment;
    const [first, last] = [this.segmentAt(start), this.segmentAt(Math.max(start, end - 1))];
    const isCall = (index: number): boolean => (segments[index]?.eventsBefore ?? -1) >= 0;
    const from = isCall(first) ? segments[first]!.outputStart : start;
    return { text: text.slice(from, isCall(last) ? segments[last + 1]?.outputStart : end), start: from };
  }

  piecesEndingWith(start: number, end: number): readonly DefinitionPiece[] {
    return piecesEndingWith(this.tracesOver(start, end)).map(
      ({ macro, start, end, level, outputLength }) => ({
        ...stepIn(macro, start, end),
        level,
        outputLength,
      }),
    );
  }

  private segmentAt(offset: number): number {
    const { segments } = this.fragment;
    return lastAtOrBefore(segments.length, (index) => segments[index]!.outputStart, offset);
  }

  private tracesOver(start: number, end: number): TracedStretch {
    const { segments, text } = this.fragment;
    const first = this.segmentAt(start);
    const traces: Trace[] = [];
    for (let index = first; index < segments.length && segments[index]!.outputStart < end; index++) {
      const segment = segments[index]!;
      const length = (segments[index + 1]?.outputStart ?? text.length) - segment.outputStart;
      if (segment.eventsBefore < 0) traces.push({ start: segment.start, end: segment.end, length });
      else traces.push(...recentTrace(this.fragment, segment));
    }
    const offset = segments[first]?.outputStart ?? 0;
    return { traces, from: start - offset, to: end - offset };
  }
}

// Questions come in runs about one call's output, so one remembered trace saves most replays.
let recent: { segment: Segment; traces: readonly Trace[] } | undefined;

export function recentTrace(fragment: Fragment, segment: Segment): readonly Trace[] {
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
