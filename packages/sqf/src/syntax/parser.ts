import type { SourceMap } from '@boresight/base';
import {
  EmbeddedActionsParser,
  EOF,
  type IOrAlt,
  type IParserErrorMessageProvider,
  type IToken,
  tokenLabel,
} from 'chevrotain';
import { MalformedCode } from '../fault.ts';
import { tokenize, type Vocabulary } from './lexer.ts';
import { NodeBuilder } from './node-builder.ts';
import type { Block, Expression, Statement } from './nodes.ts';
import * as tokens from './tokens.ts';

type Token = tokens.Token;

/** Parses a script. Throws `MalformedCode`. */
export function parseSqf(text: string, source: SourceMap, vocabulary: Vocabulary): Block {
  parser ??= new SqfParser();
  return parser.parse(tokenize(text, vocabulary), new NodeBuilder(text, source));
}

let parser: SqfParser | undefined;

function refuse(wanted: string, found: IToken): never {
  const isEnd = found.tokenType === EOF;
  const message = `Expected ${wanted}, but found ${isEnd ? 'the end' : `\`${found.image.slice(0, 40)}\``}`;
  throw new MalformedCode(message, isEnd ? Number.POSITIVE_INFINITY : found.startOffset);
}

/** The game does not run a script with a fault in it, so the first one ends the parse. */
const REFUSALS: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected, actual }) => refuse(tokenLabel(expected), actual),
  // Chevrotain also asks for this one while another fault is on its way out, so `parse` throws it.
  buildNotAllInputParsedMessage: () => '',
  buildNoViableAltMessage: ({ actual }) => refuse('a value', actual[0]!),
  buildEarlyExitMessage: ({ actual }) => refuse('a value', actual[0]!),
};

// Chevrotain runs each rule once to record the grammar, with no real tokens: `nodes` is absent then.
class SqfParser extends EmbeddedActionsParser {
  private nodes: NodeBuilder | undefined;

  constructor() {
    super(tokens.TOKEN_TYPES, { maxLookahead: 1, skipValidations: true, errorMessageProvider: REFUSALS });
    this.performSelfAnalysis();
  }

  parse(input: Token[], nodes: NodeBuilder): Block {
    this.nodes = nodes;
    this.input = input;
    try {
      const statements = this.statements();
      const [leftOver] = this.errors;
      return leftOver ? refuse('an operator or `;`', leftOver.token) : nodes.script(statements);
    } finally {
      this.nodes = undefined;
      this.input = [];
    }
  }

  readonly statements = this.RULE('statements', (): Statement[] => {
    const statements: Statement[] = [];
    const add = (): unknown => statements.push(this.SUBRULE(this.statement));
    this.OPTION(add);
    this.MANY(() => {
      this.CONSUME(tokens.Separator);
      this.OPTION1(add);
    });
    return statements;
  });

  private readonly statementChoices: IOrAlt<Statement>[] = [
    { ALT: () => this.SUBRULE(this.expression) },
    { ALT: () => this.SUBRULE(this.assignment) },
  ];

  readonly statement = this.RULE('statement', (): Statement => this.OR(this.statementChoices));

  readonly assignment = this.RULE('assignment', (): Statement => {
    const isPrivate = this.OPTION(() => this.CONSUME(tokens.Private)) !== undefined;
    const target = this.CONSUME(tokens.Assigned) as Token;
    this.CONSUME(tokens.Equals);
    const value = this.SUBRULE(this.expression);
    return this.nodes?.assignment(target, isPrivate, value) ?? value;
  });

  /** The builder sorts the commands by precedence. A rule for each of the nine levels would be far slower. */
  readonly expression = this.RULE('expression', (): Expression => {
    const operands = [this.SUBRULE(this.operand)];
    const commands: Token[] = [];
    this.MANY(() => {
      commands.push(this.CONSUME(tokens.Binary) as Token);
      operands.push(this.SUBRULE1(this.operand));
    });
    return this.nodes?.chain(operands, commands) ?? operands[0]!;
  });

  private readonly operandChoices: IOrAlt<Expression | undefined>[] = [
    { ALT: () => this.word('number', this.CONSUME(tokens.NumberLiteral)) },
    { ALT: () => this.word('string', this.CONSUME(tokens.StringLiteral)) },
    { ALT: () => this.word('variable', this.CONSUME(tokens.Variable)) },
    { ALT: () => this.word('nullary', this.CONSUME(tokens.Nullary)) },
    {
      ALT: () => {
        const command = this.CONSUME(tokens.Unary) as Token;
        const operand = this.SUBRULE(this.operand);
        return this.nodes?.unary(command, operand);
      },
    },
    {
      ALT: () => {
        this.CONSUME(tokens.OpenParenthesis);
        const inner = this.SUBRULE(this.expression);
        this.CONSUME(tokens.CloseParenthesis);
        return inner;
      },
    },
    {
      ALT: () => {
        const items: Expression[] = [];
        const opening = this.CONSUME(tokens.OpenBracket);
        this.MANY_SEP({ SEP: tokens.Comma, DEF: () => items.push(this.SUBRULE1(this.expression)) });
        const closing = this.CONSUME(tokens.CloseBracket);
        return this.nodes?.array(opening, items, closing);
      },
    },
    {
      ALT: () => {
        const opening = this.CONSUME(tokens.OpenBrace);
        const statements = this.SUBRULE(this.statements);
        const closing = this.CONSUME(tokens.CloseBrace);
        return this.nodes?.block(opening, statements, closing);
      },
    },
  ];

  readonly operand = this.RULE('operand', (): Expression => {
    this.nodes?.enter(this.LA(1));
    const operand = this.OR(this.operandChoices)!;
    this.nodes?.leave();
    return operand;
  });

  private word(kind: 'number' | 'string' | 'variable' | 'nullary', token: IToken): Expression | undefined {
    return this.nodes?.[kind](token as Token);
  }
}
