/** A Simple Expression: the language of MFD conditions and colours. Constant parts are already folded. */
export type Expression =
  | { readonly kind: 'constant'; readonly value: number }
  /** `name` is in lower case. */
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'unary'; readonly operator: UnaryOperator; readonly operand: Expression }
  | {
      readonly kind: 'binary';
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | {
      readonly kind: 'range';
      readonly operator: RangeOperator;
      readonly operand: Expression;
      readonly bounds: readonly number[];
    };

export type UnaryOperator = '-' | 'abs' | 'sqr' | 'sqrt' | 'randomgen';
export type BinaryOperator = 'pow' | '*' | '/' | '+' | '-' | 'min' | 'max' | '<' | '>' | '<=' | '>=';
export type RangeOperator = 'factor' | 'interpolate' | 'envelope';
