import { Lexer, type TokenType } from 'chevrotain';
import { MalformedCode } from '../fault.ts';
import type { Signature } from './signatures.ts';
import * as tokens from './tokens.ts';

type Token = tokens.Token;

/** Says which words are commands. Names are in lower case. */
export interface Vocabulary {
  signatureOf(name: string): Readonly<Signature> | undefined;
}

let lexer: Lexer | undefined;

export function tokenize(text: string, vocabulary: Vocabulary): Token[] {
  lexer ??= new Lexer(tokens.TOKEN_TYPES, {
    positionTracking: 'onlyOffset',
    skipValidations: true,
    recoveryEnabled: false,
  });
  const { tokens: found, errors } = lexer.tokenize(text);
  const [error] = errors;
  if (error) {
    const character = text[error.offset]!;
    const message = `"'`.includes(character)
      ? 'A string lacks its closing quote'
      : `\`${character}\` means nothing here`;
    throw new MalformedCode(message, error.offset);
  }
  const all = found as Token[];
  // Backwards, since the role of `private` follows from that of the next word.
  for (let at = all.length - 1; at >= 0; at--) {
    const word = all[at]!;
    if (word.tokenType !== tokens.Word) continue;
    word.name = word.image.toLowerCase();
    word.tokenType = roleOf(word, all[at + 1]?.tokenType, vocabulary);
    word.tokenTypeIdx = word.tokenType.tokenTypeIdx!;
  }
  return all;
}

function roleOf(
  { name, image, startOffset }: Token,
  next: TokenType | undefined,
  vocabulary: Vocabulary,
): TokenType {
  const signature = name[0] === '_' ? undefined : vocabulary.signatureOf(name);
  if (!signature) return next === tokens.Equals ? tokens.Assigned : tokens.Variable;
  if (next === tokens.Equals)
    throw new MalformedCode(`\`${image}\` is a command, and cannot be given a value`, startOffset);
  if (name === 'private' && next === tokens.Assigned) return tokens.Private;
  if (signature[0]) return tokens.Nullary;
  if (!signature[1]) return tokens.Binary;
  return signature[2] ? tokens.UnaryOrBinary : tokens.Unary;
}
