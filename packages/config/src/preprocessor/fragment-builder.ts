import { MOST_FAULT_OCCURRENCES } from '../limits.ts';
import type { Call, ExpansionContext } from './expander.ts';
import type { Fault } from './faults.ts';
import type { Cost, Event, FaultAtSite, Fragment, IncludeEvent, Inclusion, Segment } from './fragment.ts';
import type { Macro, Slot, Slots } from './macro.ts';
import type { Dialect, SourceFile } from './source.ts';
import type { Part, Syntax } from './template.ts';

let lastRecorder = 0;

/** Gathers a file's output, and notes every macro that it reads or writes on the way. */
export class FragmentBuilder implements ExpansionContext {
  readonly slots: Slots;
  readonly dialect: Dialect;
  callStart = 0;
  private callEnd = 0;
  private eventsBeforeCall = 0;
  private recorder = ++lastRecorder;
  private length = 0;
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
    if (slot.notedBy !== this.recorder) this.note('read', slot);
    return slot.macro;
  }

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
    const { source, syntax, inclusions, segments, events, faults } = this;
    return { source, syntax, text: this.output.join(''), inclusions, segments, events, faults, cost };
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
