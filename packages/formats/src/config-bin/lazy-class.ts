import type { SourceMap, Span } from '@boresight/base';
import type { ClassDeclaration, Statement } from '@boresight/config';

/** A class, because literals with a getter of their own are slow to make, and a game has 100,000. */
export class LazyClass implements ClassDeclaration {
  readonly kind = 'class';
  readonly source: SourceMap;
  readonly start: number;
  readonly end: number;
  private statements: readonly Statement[] | undefined;

  constructor(
    readonly name: string,
    readonly parentName: string | undefined,
    span: Span,
    private readonly readBody: () => readonly Statement[],
  ) {
    this.source = span.source;
    this.start = span.start;
    this.end = span.end;
  }

  get body(): readonly Statement[] {
    this.statements ??= this.readBody();
    return this.statements;
  }
}
