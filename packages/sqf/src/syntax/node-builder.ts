import type { SourceMap } from '@boresight/base';
import type { IToken } from 'chevrotain';
import { MalformedCode } from '../fault.ts';
import type { Assignment, Block, Expression, Statement } from './nodes.ts';
import { precedenceOf } from './precedence.ts';
import type { Token } from './tokens.ts';

/** These two bound how deeply the parser and the compiled code recurse. */
const MOST_NESTING = 256;
const MOST_CHAINED_COMMANDS = 1000;

const endOf = ({ startOffset, image }: IToken): number => startOffset + image.length;

/** Makes the nodes of one script. */
export class NodeBuilder {
  private nesting = 0;

  constructor(
    private readonly text: string,
    private readonly source: SourceMap,
  ) {}

  enter({ startOffset }: IToken): void {
    if (++this.nesting <= MOST_NESTING) return;
    throw new MalformedCode(`The code nests deeper than the limit of ${MOST_NESTING} levels`, startOffset);
  }

  leave(): void {
    this.nesting--;
  }

  number(token: Token): Expression {
    const { image, startOffset: start } = token;
    const value = Math.fround(image[0] === '$' ? Number.parseInt(image.slice(1), 16) : Number(image));
    return { kind: 'literal', source: this.source, start, end: endOf(token), value };
  }

  string(token: Token): Expression {
    const { image, startOffset: start } = token;
    const quote = image[0]!;
    // Git gives one script other line ends on Windows, and its pictures must not change with them.
    const value = image
      .slice(1, -1)
      .replaceAll(quote + quote, quote)
      .replaceAll('\r\n', '\n');
    return { kind: 'literal', source: this.source, start, end: endOf(token), value };
  }

  variable(token: Token): Expression {
    const { name, image: spelling, startOffset: start } = token;
    return { kind: 'variable', source: this.source, start, end: endOf(token), name, spelling };
  }

  nullary(token: Token): Expression {
    const { name, image: spelling, startOffset: start } = token;
    return { kind: 'nullary', source: this.source, start, end: endOf(token), name, spelling };
  }

  unary(token: Token, operand: Expression): Expression {
    const { name, image: spelling, startOffset: start } = token;
    return { kind: 'unary', source: this.source, start, end: endOf(token), name, spelling, operand };
  }

  /** `commands[i]` stands between `operands[i]` and `operands[i + 1]`. Those that bind alike group to the left. */
  chain(operands: readonly Expression[], commands: readonly Token[]): Expression {
    if (commands.length === 0) return operands[0]!;
    if (commands.length > MOST_CHAINED_COMMANDS) {
      const message = `This has more than the limit of ${MOST_CHAINED_COMMANDS} commands in a row`;
      throw new MalformedCode(message, commands[0]!.startOffset);
    }
    let next = 0;
    const takeTighterThan = (precedence: number): Expression => {
      let left = operands[next]!;
      while (next < commands.length && precedenceOf(commands[next]!.name) > precedence) {
        const command = commands[next++]!;
        left = this.binary(command, left, takeTighterThan(precedenceOf(command.name)));
      }
      return left;
    };
    return takeTighterThan(0);
  }

  array(opening: IToken, items: readonly Expression[], closing: IToken): Expression {
    return { kind: 'array', source: this.source, start: opening.startOffset, end: endOf(closing), items };
  }

  block(opening: IToken, statements: readonly Statement[], closing: IToken): Block {
    return this.blockBetween(endOf(opening), statements, closing.startOffset);
  }

  script(statements: readonly Statement[]): Block {
    return this.blockBetween(0, statements, this.text.length);
  }

  assignment(target: Token, isPrivate: boolean, value: Expression): Assignment {
    const { name, startOffset: start } = target;
    return { kind: 'assignment', source: this.source, start, end: endOf(target), name, isPrivate, value };
  }

  private binary(token: Token, left: Expression, right: Expression): Expression {
    const { name, image: spelling, startOffset: start } = token;
    return { kind: 'binary', source: this.source, start, end: endOf(token), name, spelling, left, right };
  }

  private blockBetween(start: number, statements: readonly Statement[], end: number): Block {
    return {
      kind: 'block',
      source: this.source,
      start,
      end,
      statements,
      text: this.text.slice(start, end),
    };
  }
}
