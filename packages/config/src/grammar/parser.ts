import type { SourceMap } from '@boresight/base';
import { EmbeddedActionsParser, type IOrAlt, type TokenType } from 'chevrotain';
import type { ClassDeclaration, Deletion, Property, Statement, Value } from '../syntax.ts';
import { hasGap, noteGapIn } from './gaps.ts';
import * as tokens from './tokens.ts';

type Token = tokens.Token;
type Body = Required<Pick<ClassDeclaration, 'body' | 'bodyStart' | 'bodyEnd'>>;

const NO_BODY: Body = { body: undefined, bodyStart: 0, bodyEnd: 0 };

/**
 * Chevrotain runs each rule once to record it, with offsets of NaN. V8 would learn from those nodes that offsets are
 * fractions, and box every one that follows.
 */
const RECORDED = tokens.token(tokens.Name, 0, 0);

function include({ statements }: tokens.Included, body: Statement[]): void {
  for (const statement of statements) body.push(statement);
  if (hasGap(statements)) noteGapIn(body);
}

/** Builds the tree. The tokenizer has already dropped or mended what was faulty, and bounded the nesting. */
class ConfigParser extends EmbeddedActionsParser {
  private source!: SourceMap;

  constructor() {
    // Checking the grammar would be part of every start.
    super(tokens.TOKEN_TYPES, { maxLookahead: 1, skipValidations: true });
    this.performSelfAnalysis();
  }

  parse(input: Token[], source: SourceMap): Statement[] {
    this.source = source;
    this.input = input;
    const statements = this.body();
    const [failure] = this.errors;
    this.input = [];
    if (failure) throw failure;
    return statements;
  }

  private readonly statementChoices: IOrAlt<Statement | Token>[] = [
    { ALT: () => this.SUBRULE(this.property) },
    { ALT: () => this.SUBRULE(this.classDeclaration) },
    { ALT: () => this.SUBRULE(this.deletion) },
    { ALT: () => this.take(tokens.Include) },
  ];

  private readonly body = this.RULE('body', (): Statement[] => {
    const statements: Statement[] = [];
    this.MANY(() => {
      const item = this.OR(this.statementChoices);
      if (this.RECORDING_PHASE) return;
      if ('kind' in item) statements.push(item);
      else include(item.payload as tokens.Included, statements);
    });
    return statements;
  });

  private readonly parent = (): string => this.take(tokens.Parent).payload as string;

  private readonly classBody = (): Body => {
    const bodyStart = this.take(tokens.OpenBody).end;
    const body = this.SUBRULE(this.body);
    return { body, bodyStart, bodyEnd: this.take(tokens.CloseBody).end };
  };

  private readonly classDeclaration = this.RULE('classDeclaration', (): ClassDeclaration => {
    const keywordStart = this.take(tokens.Class).startOffset;
    const { payload, startOffset: start, end } = this.take(tokens.Name);
    const parentName = this.OPTION(this.parent);
    const { body, bodyStart, bodyEnd } = this.OPTION2(this.classBody) ?? NO_BODY;
    const name = payload as string;
    const { source } = this;
    return { kind: 'class', name, parentName, body, source, start, end, keywordStart, bodyStart, bodyEnd };
  });

  private readonly deletion = this.RULE('deletion', (): Deletion => {
    this.CONSUME(tokens.Delete);
    const { payload, startOffset: start, end } = this.take(tokens.Name);
    return { kind: 'delete', name: payload as string, source: this.source, start, end };
  });

  private readonly operatorChoices: IOrAlt<Token>[] = [
    { ALT: () => this.take(tokens.Assign) },
    { ALT: () => this.take(tokens.Append) },
  ];

  private readonly property = this.RULE('property', (): Property => {
    const { payload, tokenType, startOffset: start, end } = this.OR(this.operatorChoices);
    const value = this.take(tokens.Value).payload as Value;
    const appends = tokenType === tokens.Append;
    return { kind: 'property', name: payload as string, value, appends, source: this.source, start, end };
  });

  private take(type: TokenType): Token {
    const token = this.CONSUME(type) as Token;
    return this.RECORDING_PHASE ? RECORDED : token;
  }
}

let parser: ConfigParser | undefined;

export function parseTokens(input: Token[], source: SourceMap): Statement[] {
  parser ??= new ConfigParser();
  return parser.parse(input, source);
}
