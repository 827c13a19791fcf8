import { LIMITS, LimitExceeded } from '../limits.ts';
import { evaluateCondition } from './condition.ts';
import { type Fault, unclosedCall, wrongArgumentCount } from './faults.ts';
import type { Macro, MacroContext } from './macro.ts';
import { compileBody, type Part, type Template } from './template.ts';
import type { Tracer } from './trace.ts';

/** A macro whose body is being expanded. */
export interface Call {
  readonly macro: Macro;
  readonly args: readonly string[];
  /** The macro's name where it was called. */
  readonly part: Part;
  readonly caller: Call | undefined;
}

export interface ExpansionContext extends MacroContext {
  reportInCall(fault: Fault, part: Part, call: Call | undefined): void;
}

const NONE: readonly string[] = [];

function isBusy(macro: Macro, call: Call | undefined): boolean {
  for (let outer = call; outer; outer = outer.caller) if (outer.macro === macro) return true;
  return false;
}

/** `F()` has one blank argument, which suits a macro without parameters too. */
function fits(args: readonly string[], parameters: readonly string[]): boolean {
  if (args.length === parameters.length) return true;
  return parameters.length === 0 && args.length === 1 && args[0]!.trim() === '';
}

/** Expands macros as the game does: arguments first, and no result is ever scanned again. */
export class Expander {
  /** The work that the last expansion took. */
  steps = 0;
  private depth = 0;
  private readonly isGame: boolean;

  constructor(
    private readonly context: ExpansionContext,
    private readonly tracer?: Tracer,
  ) {
    this.isGame = context.dialect === 'game';
  }

  expand(template: Template): string {
    this.steps = 0;
    return this.run(template, 0, template.length, undefined, false);
  }

  private run(
    parts: Template,
    from: number,
    to: number,
    call: Call | undefined,
    inArgument: boolean,
  ): string {
    if (++this.depth > LIMITS.macroDepth.most) throw new LimitExceeded(LIMITS.macroDepth);
    let output = '';
    for (let index = from; index < to; index++) {
      const part = parts[index]!;
      const { kind } = part;
      if (kind === 'text') output += this.text(part, inArgument);
      else if (kind === 'mark') output += inArgument ? this.plain(part, part.text) : '';
      else if (kind === 'parameter' || kind === 'word') {
        const macro = kind === 'word' ? this.macroCalledBy(part, call) : undefined;
        if (part.isQuoted) output += this.quote(part, inArgument, '#');
        output += macro ? this.call(macro, parts, part, call) : this.word(part, call);
        if (part.isQuoted) output += this.quote(part, inArgument, '');
        if (macro?.parameters) index = part.delimiters!.at(-1)!;
        if (output.length > LIMITS.callCharacters.most) throw new LimitExceeded(LIMITS.callCharacters);
      } else if (kind !== 'else' && this.holds(parts, index, call)) index = part.delimiters![0]!;
      else index = part.index - 1;
    }
    this.steps += to - from + 1;
    if (this.steps > LIMITS.callSteps.most) throw new LimitExceeded(LIMITS.callSteps);
    this.depth--;
    return output;
  }

  /** The game deletes a comma that parentheses or quotes kept from splitting the argument. */
  private text(part: Part, inArgument: boolean): string {
    return this.plain(part, inArgument && this.isGame ? part.text.replaceAll(',', '') : part.text);
  }

  /** A parameter, or a word that calls no macro. */
  private word(part: Part, call: Call | undefined): string {
    if (part.kind === 'word') return this.plain(part, part.text);
    this.tracer?.parameter(part);
    return call!.args[part.index]!;
  }

  /** One side of `#word`. In an argument it stays as written, except that build tools quote a parameter. */
  private quote(part: Part, inArgument: boolean, asWritten: string): string {
    const quotes = !inArgument || (part.kind === 'parameter' && !this.isGame);
    return this.plain(part, quotes ? '"' : asWritten);
  }

  private plain(part: Part, text: string): string {
    this.tracer?.text(part, text);
    return text;
  }

  private macroCalledBy(word: Part, call: Call | undefined): Macro | undefined {
    const macro = this.context.read(word.slot!);
    if (!macro || isBusy(macro, call)) return undefined;
    if (!macro.parameters || word.delimiters?.length) return macro;
    if (word.delimiters) this.context.reportInCall(unclosedCall(macro.name), word, call);
    return undefined;
  }

  private call(macro: Macro, parts: Template, part: Part, caller: Call | undefined): string {
    const { context, tracer } = this;
    if (macro.compute) return this.plain(part, macro.compute(context));
    const { parameters = NONE } = macro;
    const args = macro.parameters ? this.argumentsOf(parts, part.delimiters!, caller) : NONE;
    if (!fits(args, parameters)) {
      context.reportInCall(wrongArgumentCount(macro.name, parameters, args.length), part, caller);
      tracer?.dropArguments(args.length);
      return '';
    }
    macro.template ??= compileBody(macro.source.text, macro.bodyStart, macro.bodyEnd, parameters, context);
    tracer?.enterBody(args.length);
    const output = this.run(macro.template, 0, macro.template.length, { macro, args, part, caller }, false);
    tracer?.leaveBody(macro, part, macro.parameters ? parts[part.delimiters!.at(-1)!]! : part, output);
    return output;
  }

  private argumentsOf(parts: Template, delimiters: readonly number[], caller: Call | undefined): string[] {
    const args: string[] = [];
    for (let index = 1; index < delimiters.length; index++) {
      this.tracer?.enterArgument();
      args.push(this.run(parts, delimiters[index - 1]! + 1, delimiters[index]!, caller, true));
      this.tracer?.leaveArgument();
    }
    return args;
  }

  private holds(parts: Template, index: number, call: Call | undefined): boolean {
    const { kind, delimiters } = parts[index]!;
    const last = delimiters![0]!;
    if (kind !== 'if') {
      const slot = parts.slice(index, last + 1).find((part) => part.slot)?.slot;
      return Boolean(slot && this.context.read(slot)) === (kind === 'ifdef');
    }
    const [condition] = this.argumentsOf(parts, [index, last + 1], call);
    this.tracer?.dropArguments(1);
    return evaluateCondition(condition!) ?? false;
  }
}
