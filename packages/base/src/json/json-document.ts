import {
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import { InputError } from '../diagnostics/diagnostic.ts';
import { placeAt } from '../text/place-at.ts';
import { decodeDocument } from './decode.ts';

export type Path = readonly (string | number)[];

const LONGEST_QUOTE = 30;

const SYNTAX_FAULTS: Readonly<Record<string, string>> = {
  CloseBraceExpected: 'a "}" is missing',
  CloseBracketExpected: 'a "]" is missing',
  ColonExpected: 'a ":" is missing',
  CommaExpected: 'a "," is missing',
  EndOfFileExpected: 'something follows its end',
  InvalidCharacter: 'a text holds a tab or another control character',
  InvalidEscapeCharacter: 'a backslash in a text must be doubled',
  PropertyNameExpected: 'a name in double quotes is missing',
  UnexpectedEndOfComment: 'a comment is not closed',
  UnexpectedEndOfString: 'a text is not closed',
  ValueExpected: 'a value is missing',
};

/** A JSON file, with comments and trailing commas allowed, that knows where each of its values stands. */
export class JsonDocument {
  readonly value: unknown;
  private readonly root: Node;
  private readonly text: string;

  constructor(
    content: string | Uint8Array,
    private readonly file: string,
  ) {
    this.text = typeof content === 'string' ? content.replace(/^\ufeff/, '') : decodeDocument(content, file);
    try {
      this.root = this.parse();
      this.value = getNodeValue(this.root);
    } catch (error) {
      // The parser recurses, and has no limit of its own.
      throw error instanceof RangeError
        ? this.faultAt('The file nests its brackets too deeply', 0, 0)
        : error;
    }
  }

  /** An error at a value, or at the nearest value round it if it is missing. */
  fault(path: Path, message: string, help?: string): InputError {
    const node = findNodeAtLocation(this.root, [...path]);
    if (!node) return this.fault(path.slice(0, -1), message, help);
    const { offset, length } = node.parent?.type === 'property' ? node.parent.children![0]! : node;
    return this.faultAt(message, offset, length, help);
  }

  has(path: Path): boolean {
    return findNodeAtLocation(this.root, [...path]) !== undefined;
  }

  /** JSON lets a name stand twice in an object and keeps the last, which would hide a slip. */
  refuseRepeatedNames(node = this.root): void {
    const names = new Set<string>();
    for (const child of node.children ?? []) {
      this.refuseRepeatedNames(child);
      if (child.type !== 'property') continue;
      const { value, offset, length } = child.children![0]!;
      if (names.has(value.toLowerCase())) throw this.faultAt(`"${value}" is given twice`, offset, length);
      names.add(value.toLowerCase());
    }
  }

  private parse(): Node {
    const errors: ParseError[] = [];
    // Text pasted from a web page has no-break spaces, and they matter only inside strings.
    const plain = this.text.replace(/"(?:[^"\\\n]|\\.)*"|\u00a0/g, (match) =>
      match === '\u00a0' ? ' ' : match,
    );
    const root = parseTree(plain, errors, { allowTrailingComma: true });
    const [first] = errors;
    if (!first) return root!;
    const { error, offset, length } = first;
    const found = plain.slice(offset, offset + Math.min(length, LONGEST_QUOTE));
    const known = SYNTAX_FAULTS[printParseErrorCode(error)];
    const cause = known ?? `${found} is neither a number nor a text in straight double quotes`;
    throw this.faultAt(`The file is not valid JSON: ${cause}`, offset, length);
  }

  private faultAt(message: string, offset: number, length: number, help?: string): InputError {
    return new InputError(message, { help, location: placeAt(this.file, this.text, offset, length) });
  }
}

/** `keyframes[2].set.pitch`. */
export function fieldName(path: Path): string {
  return path
    .map((part, index) => (typeof part === 'number' ? `[${part}]` : index ? `.${part}` : part))
    .join('');
}
