import { MOST_FAULT_OCCURRENCES } from '../limits.ts';
import type { Call, ExpansionContext } from './expander.ts';
import type { Fault } from './faults.ts';
import type { Cost, Event, FaultAtSite, Fragment, IncludeEvent, Inclusion, Segment } from './fragment.ts';
import type { Macro, Slot, Slots } from './macro.ts';
import type { EarlierPassage, Passage, PassageCost, PassageRead, Progress } from './passages.ts';
import type { Dialect, SourceFile } from './source.ts';
import type { Part, Syntax } from './template.ts';

let lastRecorder = 0;
let lastPassage = 0;

/** Gathers a file's output, and notes every macro that it reads or writes on the way. */
export class FragmentBuilder implements ExpansionContext {
  readonly slots: Slots;
  readonly dialect: Dialect;
  callStart = 0;
  private callEnd = 0;
  private eventsBeforeCall = 0;
  private recorder = ++lastRecorder;
  private length = 0;
  private passageNumber = 0;
  private passageStart: Progress | undefined;
  private passageReads: PassageRead[] = [];
  private readonly passages: Passage[] = [];
  private readonly output: string[] = [];
  private readonly inclusions: Inclusion[] = [];
  private readonly segments: Segment[] = [];
  private readonly events: Event[] = [];
  private readonly faults: FaultAtSite[] = [];

  constructor(
    readonly source: SourceFile,
    private readonly syntax: Syntax,
  ) {
    this.slots = syntax.slots;
    this.dialect = syntax.dialect;
  }

  get recordCount(): number {
    return this.segments.length + this.events.length;
  }

  read(slot: Slot): Macro | undefined {
    if (slot.readIn !== this.passageNumber) this.readAnew(slot);
    return slot.macro;
  }

  readonly isNoted = (slot: Slot): boolean => slot.notedBy === this.recorder;

  write(slot: Slot, macro: Macro | undefined): void {
    slot.macro = macro;
    this.note('write', slot);
  }

  noteInclude(event: IncludeEvent): void {
    this.events.push(event);
    if (!event.fragment) return;
    this.inclusions.push({ at: this.length, fragment: event.fragment });
    // The included file may have changed any macro, so all must be noted afresh.
    this.recorder = ++lastRecorder;
    this.passageNumber = ++lastPassage;
  }

  beginPassage(at: number): void {
    this.passageNumber = ++lastPassage;
    this.passageStart = this.progressAt(at);
    this.passageReads = [];
  }

  /** The passage under way depends on more than its text and its macros, and is not to be kept. */
  spoilPassage(): void {
    this.passageStart = undefined;
  }

  endPassage(plannedEnd: number, at: number, cost: PassageCost): void {
    const { passageStart: from, passageReads: reads } = this;
    if (from)
      this.passages.push({ from, to: this.progressAt(at), plannedLength: plannedEnd - from.at, reads, cost });
  }

  /** Does what scanning the passage at `at` would do, and returns its end. */
  repeatPassage({ fragment, passage }: EarlierPassage, at: number): number {
    const { from, to, plannedLength, reads, cost } = passage;
    const now = this.progressAt(at);
    const shift = at - from.at;
    const outputShift = now.outputLength - from.outputLength;
    const eventShift = now.eventCount - from.eventCount;
    for (const { slot, isEvent } of reads) if (isEvent) this.note('read', slot);
    for (let index = from.segmentCount; index < to.segmentCount; index++) {
      const segment = fragment.segments[index]!;
      const isCall = segment.eventsBefore >= 0;
      this.segments.push({
        outputStart: segment.outputStart + outputShift,
        start: segment.start + shift,
        end: segment.end + shift,
        eventsBefore: isCall ? segment.eventsBefore + eventShift : -1,
        eventsAfter: isCall ? segment.eventsAfter + eventShift : -1,
      });
    }
    this.output.push(fragment.text.slice(from.outputLength, to.outputLength));
    this.length = to.outputLength + outputShift;
    this.passages.push({ from: now, to: this.progressAt(to.at + shift), plannedLength, reads, cost });
    return to.at + shift;
  }

  addText(text: string, start: number, end: number): void {
    this.add(text, { outputStart: this.length, start, end, eventsBefore: -1, eventsAfter: -1 });
  }

  beginCall(start: number, end: number): void {
    this.callStart = start;
    this.callEnd = end;
    this.eventsBeforeCall = this.events.length;
  }

  endCall(text: string): void {
    const { callStart: start, callEnd: end, eventsBeforeCall: eventsBefore } = this;
    this.add(text, { outputStart: this.length, start, end, eventsBefore, eventsAfter: this.events.length });
  }

  report(fault: Fault, start: number, end: number, trail: FaultAtSite['trail'] = []): void {
    this.spoilPassage();
    if (this.faults.length > MOST_FAULT_OCCURRENCES) return;
    this.faults.push({ fault, start, end, trail, eventsBefore: this.events.length });
  }

  reportInCall(fault: Fault, part: Part, call: Call | undefined): void {
    const trail: FaultAtSite['trail'][number][] = [];
    let site = part;
    for (let inner = call; inner; inner = inner.caller) {
      const start = site.start - inner.macro.bodyStart;
      trail.unshift({ name: inner.macro.name, start, end: start + site.text.length });
      site = inner.part;
    }
    this.report(fault, site.start, site.start + site.text.length, trail);
  }

  build(cost: Cost): Fragment {
    const { source, syntax, inclusions, segments, events, faults, passages } = this;
    return {
      source,
      syntax,
      text: this.output.join(''),
      inclusions,
      segments,
      events,
      faults,
      passages,
      cost,
    };
  }

  private progressAt(at: number): Progress {
    return {
      at,
      outputLength: this.length,
      segmentCount: this.segments.length,
      eventCount: this.events.length,
    };
  }

  private readAnew(slot: Slot): void {
    const { macro } = slot;
    const isEvent = !this.isNoted(slot);
    slot.readIn = this.passageNumber;
    this.passageReads.push({ slot, macro, isEvent });
    if (isEvent) this.note('read', slot);
    if (macro?.compute) this.spoilPassage();
  }

  private note(kind: 'read' | 'write', slot: Slot): void {
    slot.notedBy = this.recorder;
    this.events.push({ kind, slot, macro: slot.macro });
  }

  private add(text: string, segment: Segment): void {
    if (text === '') return;
    // Reading a character makes the engine join a string's pieces, which weigh many times the text.
    text.charCodeAt(0);
    this.output.push(text);
    this.segments.push(segment);
    this.length += text.length;
  }
}
