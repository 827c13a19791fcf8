import { placeIn } from '@boresight/base';
import { LimitExceeded, MOST_FAILED_SEARCHES } from '../limits.ts';
import * as char from './characters.ts';
import { type DirectiveHost, Directives } from './directives.ts';
import { Expander } from './expander.ts';
import { RETURNS_ONLY, UNCLOSED_COMMENT, UNCLOSED_STRING, unclosedCall } from './faults.ts';
import type { Cost, Fragment } from './fragment.ts';
import type { FragmentBuilder } from './fragment-builder.ts';
import { findPassage, type PassageCost, passageEnd } from './passages.ts';
import type { Site } from './source.ts';
import { compileBody, compileCall, type Template } from './template.ts';

/** The config that a file is part of. */
export interface ScanHost {
  include(builder: FragmentBuilder, path: string, site: Site): void;
  hasInclude(builder: FragmentBuilder, path: string): boolean;
  spend(resource: keyof Cost, amount: number): void;
  hasRoomFor(cost: Partial<Cost>): boolean;
}

/** Counting what is kept about a file as work lets the limit on steps bound memory too. */
const STEPS_PER_RECORD = 20;

/** Walks one file: copies plain text, drops comments, and hands over directives and macro calls. */
export class FileScanner implements DirectiveHost {
  private readonly text: string;
  private readonly expander: Expander;
  private readonly directives: Directives;
  private readonly isTolerant: boolean;
  private at = 0;
  private copyStart = 0;
  private unclosedCalls = 0;
  private singleQuotedUntil = 0;
  private passageCost = { characters: 0, steps: 0 };

  /** `precedents` are other expansions of the same file. */
  constructor(
    private readonly builder: FragmentBuilder,
    private readonly host: ScanHost,
    private readonly precedents: readonly Fragment[],
  ) {
    this.text = builder.source.text;
    this.expander = new Expander(builder);
    this.directives = new Directives(builder, this);
    this.isTolerant = builder.dialect !== 'game';
  }

  scan(): void {
    try {
      this.host.spend('characters', this.text.length);
      this.checkLineEnds();
      if (this.text.startsWith('\ufeff')) this.skipTo(1);
      while (this.at < this.text.length) this.passage();
      this.directives.finish();
      this.host.spend('steps', this.builder.recordCount * STEPS_PER_RECORD);
    } catch (thrown) {
      if (!(thrown instanceof LimitExceeded) || thrown.location) throw thrown;
      const place = placeIn(this.builder.source, this.at, char.lineEnd(this.text, this.at));
      throw new LimitExceeded(thrown.limit, { ...place, macros: [] });
    }
  }

  include(path: string, site: Site): void {
    this.host.include(this.builder, path, site);
  }

  hasInclude(path: string): boolean {
    return this.host.hasInclude(this.builder, path);
  }

  expandMacrosIn(site: Site): string {
    return this.expand(compileBody(this.text, site.start, site.end, [], this.builder), site.start, site.end);
  }

  private checkLineEnds(): void {
    if (!this.text.includes('\n') && this.text.trim().includes('\r')) this.builder.report(RETURNS_ONLY, 0, 0);
  }

  private passage(): void {
    const { builder, text } = this;
    const end = passageEnd(text, this.at);
    const isOrdinary = this.directives.isActive && this.unclosedCalls === 0;
    if (isOrdinary && this.repeatsPassage(end)) return;
    builder.beginPassage(this.at);
    this.passageCost = { characters: 0, steps: 0 };
    while (this.at < end) this.scanLine();
    this.skipTo(this.at);
    // The end of the file may have cut a line, a string or a comment short.
    if (isOrdinary && this.at < text.length) builder.endPassage(end, this.at, this.passageCost);
  }

  private repeatsPassage(end: number): boolean {
    const { builder, host, precedents } = this;
    const earlier = findPassage(precedents, this.text, this.at, end, builder.isNoted);
    if (!earlier || !host.hasRoomFor(earlier.passage.cost)) return false;
    host.spend('characters', earlier.passage.cost.characters);
    host.spend('steps', earlier.passage.cost.steps);
    this.at = this.copyStart = builder.repeatPassage(earlier, this.at);
    return true;
  }

  private spend(resource: keyof PassageCost, amount: number): void {
    this.passageCost[resource] += amount;
    this.host.spend(resource, amount);
  }

  private scanLine(): void {
    const { text } = this;
    this.scanLineStart();
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at);
      if (char.isWordStart(code)) this.word();
      else if (code === char.QUOTE) this.string();
      else if (!this.skipsOver(code)) {
        this.at++;
        if (code === char.LINE_FEED) return;
      }
    }
  }

  private scanLineStart(): void {
    const { text } = this;
    do {
      const indentEnd = char.blanksEnd(text, this.at);
      if (this.isTolerant) this.at = indentEnd;
      else this.skipTo(indentEnd);
    } while (text.charCodeAt(this.at) === char.SLASH && this.skipsOver(char.SLASH));
    if (text.charCodeAt(this.at) !== char.HASH) return;
    if (!char.isWordStart(text.charCodeAt(char.blanksEnd(text, this.at + 1)))) return;
    this.skipTo(this.at);
    this.builder.spoilPassage();
    this.at = this.copyStart = this.directives.run(this.at);
  }

  /** Drops the comment, continuation or `##` that begins here, if one does. */
  private skipsOver(code: number): boolean {
    const { text, at } = this;
    let end = at;
    if (code === char.BACKSLASH) end = char.continuationEnd(text, at);
    else if (at < this.singleQuotedUntil) return false;
    else if (code === char.SLASH) end = this.commentEnd();
    else if (!this.isTolerant) return false;
    else if (code === char.HASH && text.charCodeAt(at + 1) === char.HASH) end = at + 2;
    else if (code === char.APOSTROPHE) this.singleQuotedUntil = char.singleQuotedEnd(text, at);
    if (end > at) this.skipTo(end);
    return end > at;
  }

  private commentEnd(): number {
    const { text, at } = this;
    const end = char.commentEnd(text, at);
    if (end === text.length && text.startsWith('/*', at) && !text.endsWith('*/')) {
      this.builder.report(UNCLOSED_COMMENT, at, at + 2);
    }
    return end;
  }

  /** Copies the text so far, and takes it up again at `next`. */
  private skipTo(next: number): void {
    const { copyStart, at } = this;
    if (at > copyStart && this.directives.isActive)
      this.builder.addText(this.text.slice(copyStart, at), copyStart, at);
    this.at = this.copyStart = next;
  }

  private string(): void {
    const { text, at: start } = this;
    const closedEnd = char.stringEnd(text, start, this.builder.dialect === 'script');
    if (start < this.singleQuotedUntil && (closedEnd < 0 || closedEnd > this.singleQuotedUntil)) {
      this.at++;
      return;
    }
    const end = closedEnd < 0 ? char.unclosedStringEnd(text, start) : closedEnd;
    while (this.at < end) {
      const code = text.charCodeAt(this.at);
      if (code !== char.BACKSLASH) this.at++;
      else if (text.charCodeAt(this.at + 1) === char.BACKSLASH) this.at = Math.min(this.at + 2, end);
      else if (!this.skipsOver(code)) this.at++;
    }
    if (closedEnd >= 0 || !this.directives.isActive) return;
    this.builder.report(UNCLOSED_STRING, start, end);
    this.skipTo(this.at);
    this.builder.addText('"', this.at, this.at);
  }

  private word(): void {
    const { text, builder, at: start } = this;
    const wordEnd = char.wordEnd(text, start);
    const macro = this.directives.isActive && builder.read(builder.slots.named(text.slice(start, wordEnd)));
    if (!macro || (macro.parameters && text.charCodeAt(wordEnd) !== char.OPEN_PAREN)) {
      this.at = wordEnd;
      return;
    }
    this.skipTo(start);
    const { template, end } = macro.parameters
      ? compileCall(text, start, this.callBound(start), builder)
      : { template: compileBody(text, start, wordEnd, [], builder), end: wordEnd };
    if (macro.parameters && template[0]!.delimiters!.length === 0) {
      this.unclosedCalls++;
      builder.report(unclosedCall(macro.name), start, wordEnd);
      this.skipTo(char.unclosedStringEnd(text, start));
      return;
    }
    const output = this.expand(template, start, end);
    this.spend('characters', output.length);
    builder.endCall(output);
    this.skipTo(end);
  }

  private callBound(start: number): number {
    return this.unclosedCalls < MOST_FAILED_SEARCHES ? this.text.length : char.lineEnd(this.text, start);
  }

  private expand(template: Template, start: number, end: number): string {
    this.builder.beginCall(start, end);
    const output = this.expander.expand(template);
    this.spend('steps', this.expander.steps);
    return output;
  }
}
