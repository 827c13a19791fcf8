import * as char from './characters.ts';
import { evaluateCondition } from './condition.ts';
import { directiveEnd, parseDefinition } from './definition.ts';
import { type Fault, invalidDirective, warning } from './faults.ts';
import type { FragmentBuilder } from './fragment-builder.ts';
import type { Site } from './source.ts';

/** What directives need from the rest of the preprocessor. */
export interface DirectiveHost {
  include(path: string, site: Site): void;
  hasInclude(path: string): boolean;
  expandMacrosIn(site: Site): string;
}

interface Branch extends Site {
  readonly isInActiveText: boolean;
  isTaken: boolean;
  hasElse: boolean;
}

const PATH = /^(?:"([^"\n]*)"|<([^>\n]*)>|'([^'\n]*)')/;
const HAS_INCLUDE = /^__has_include\s*\(\s*/;

/** A path may end in a backslash too, but not in one that stands apart. */
const BROKEN_CONTINUATION = /(?<=[\s;,{}])\\(?:[ \t]*\/\/.*|[ \t]+)\r?\n[ \t]*[^\s#]/y;

const pathIn = (text: string): string | undefined => PATH.exec(text)?.slice(1).join('');

const UNQUOTED_PATH = invalidDirective('#include needs a path in quotes.', 'Write #include "file.hpp".');
const UNCLOSED_BRANCH = invalidDirective('This condition has no #endif.', 'Add #endif in the same file.');
const INVALID_CONDITION = invalidDirective(
  '#if takes one value or one comparison, so this counts as false.',
  'The game has no &&, ||, ! or defined(). Nest #if, #ifdef and #ifndef instead.',
);
const BLANKS_AFTER_BACKSLASH = warning(
  'broken-continuation',
  'Blanks or a comment follow this backslash, so the macro ends here.',
  'Make the backslash the last character on its line.',
);

/** Carries out the `#` lines of one file. */
export class Directives {
  /** False inside a branch that is not taken. */
  isActive = true;
  private readonly branches: Branch[] = [];
  private readonly text: string;

  constructor(
    private readonly builder: FragmentBuilder,
    private readonly host: DirectiveHost,
  ) {
    this.text = builder.source.text;
  }

  /** Returns where ordinary text goes on. */
  run(hash: number): number {
    const { text } = this;
    const nameStart = char.blanksEnd(text, hash + 1);
    const nameEnd = char.wordEnd(text, nameStart);
    const name = text.slice(nameStart, nameEnd);
    const end = directiveEnd(text, nameEnd, this.builder.dialect);
    const operand = { start: Math.min(char.blanksEnd(text, nameEnd), end), end };
    const site = { start: hash, end };
    switch (name) {
      case 'if':
        this.openBranch(site, this.isActive && this.holds(operand));
        return end;
      case 'ifdef':
      case 'ifndef':
        this.openBranch(site, this.isActive && this.isDefined(name, operand) === (name === 'ifdef'));
        return char.wordEnd(text, operand.start);
      case 'else':
      case 'endif':
        this.closeBranch(name, site);
        return operand.start;
      default:
        if (this.isActive) this.command(name, operand, site);
        return end;
    }
  }

  finish(): void {
    for (const branch of this.branches) this.report(UNCLOSED_BRANCH, branch);
  }

  private command(name: string, operand: Site, site: Site): void {
    const { builder } = this;
    if (name === 'define') this.define(operand, site);
    else if (name === 'undef') builder.write(builder.slots.named(this.nameIn(name, operand)), undefined);
    else if (name === 'include') {
      const path = pathIn(this.text.slice(operand.start, operand.end));
      if (path) this.host.include(path, { start: operand.start, end: operand.start + path.length + 2 });
      else this.report(UNQUOTED_PATH, site);
    } else if (name !== 'pragma' && name !== 'line') {
      const help =
        'The game knows #define, #undef, #include, #if, #ifdef, #ifndef, #else and #endif, in lower case.';
      this.report(invalidDirective(`#${name} is not a directive.`, help), site);
    }
  }

  private define({ start, end }: Site, site: Site): void {
    const { builder } = this;
    const macro = parseDefinition(builder.source, start, end, builder.dialect);
    if ('code' in macro) {
      this.report(macro, site);
      return;
    }
    builder.write(builder.slots.named(macro.name), macro);
    const backslash = start + macro.definition.trimEnd().length - 1;
    BROKEN_CONTINUATION.lastIndex = backslash;
    if (BROKEN_CONTINUATION.test(this.text)) builder.report(BLANKS_AFTER_BACKSLASH, backslash, end);
  }

  private nameIn(directive: string, operand: Site): string {
    const name = this.text.slice(operand.start, char.wordEnd(this.text, operand.start));
    if (!name)
      this.report(invalidDirective(`#${directive} needs a name.`, `Write #${directive} NAME.`), operand);
    return name;
  }

  private isDefined(directive: string, operand: Site): boolean {
    return this.builder.read(this.builder.slots.named(this.nameIn(directive, operand))) !== undefined;
  }

  private holds(operand: Site): boolean {
    const written = this.text.slice(operand.start, operand.end);
    const path = HAS_INCLUDE.test(written) ? pathIn(written.replace(HAS_INCLUDE, '')) : undefined;
    if (path) return this.host.hasInclude(path);
    const holds = evaluateCondition(this.host.expandMacrosIn(operand));
    if (holds === undefined) this.report(INVALID_CONDITION, operand);
    return holds ?? false;
  }

  private openBranch(site: Site, isTaken: boolean): void {
    this.branches.push({ ...site, isInActiveText: this.isActive, isTaken, hasElse: false });
    this.isActive = isTaken;
  }

  private closeBranch(name: 'else' | 'endif', site: Site): void {
    const branch = name === 'endif' ? this.branches.pop() : this.branches.at(-1);
    if (!branch || (name === 'else' && branch.hasElse)) {
      this.report(
        invalidDirective(`This #${name} has no #if.`, 'Remove it, or add the #if it belongs to.'),
        site,
      );
      return;
    }
    branch.hasElse = true;
    this.isActive = branch.isInActiveText && (name === 'endif' || !branch.isTaken);
  }

  private report(fault: Fault, { start, end }: Site): void {
    this.builder.report(fault, start, end);
  }
}
