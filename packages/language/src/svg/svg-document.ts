import { type Diagnostic, InputError, type Location, placeAt } from '@boresight/base';
import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { SVG_LIMITS } from './limits.ts';

/** Illustrator declares its namespaces, and at one setting its styles, as entities. */
const ENTITY = /<!ENTITY\s+([\w.-]+)\s+(?:"([^"]*)"|'([^']*)')/g;

export const tagOf = ({ name }: XmlElement): string => name.replace(/^svg:/, '');

export const childrenOf = ({ children }: XmlElement): XmlElement[] =>
  children.filter((child) => child instanceof XmlElement);

/** An SVG file's elements, and what was skipped in them. Throws an `InputError` if it is no SVG. */
export class SvgDocument {
  readonly root: XmlElement;
  readonly styleElements: XmlElement[] = [];
  private readonly elementsById = new Map<string, XmlElement>();
  private readonly skips = new Map<string, { help: string | undefined; elements: Set<XmlElement> }>();

  constructor(
    private readonly file: string,
    private readonly text: string,
  ) {
    if (text.length > SVG_LIMITS.characters) throw this.tooLarge(`${SVG_LIMITS.characters / 2 ** 20} MB`);
    this.root = this.parse();
    if (tagOf(this.root) !== 'svg') {
      throw new InputError(`This is no SVG: it starts with <${this.root.name}>`, {
        location: this.locate(this.root),
      });
    }
    this.index(this.root, 0);
  }

  /** One for each kind, at its first place. */
  get skipped(): Diagnostic[] {
    return [...this.skips].map(([what, { help, elements }]) => ({
      code: 'svg-skipped',
      severity: 'warning',
      message: elements.size > 1 ? `${what} (${elements.size} times).` : `${what}.`,
      ...(help && { help }),
      location: this.locate([...elements][0]!),
    }));
  }

  skip(element: XmlElement, what: string, help?: string): void {
    if (!this.skips.has(what)) this.skips.set(what, { help, elements: new Set() });
    this.skips.get(what)!.elements.add(element);
  }

  /** Takes `#id` or `url(#id)`. Nothing outside the file is ever read. */
  find(reference: string | undefined): XmlElement | undefined {
    const id = /^\s*(?:url\(\s*["']?)?#([^"')]+)/.exec(reference ?? '')?.[1];
    return id === undefined ? undefined : this.elementsById.get(id.trim());
  }

  linkedFrom({ attributes }: XmlElement): XmlElement | undefined {
    return this.find(attributes.href ?? attributes['xlink:href']);
  }

  tooLarge(limit: string, element?: XmlElement): InputError {
    return new InputError(`The drawing is beyond the limit of ${limit}`, {
      help: 'Save only the part that the display needs.',
      location: element ? this.locate(element) : placeAt(this.file, this.text, 0),
    });
  }

  private locate({ start, name }: XmlElement): Location {
    return placeAt(this.file, this.text, start, name.length + 1);
  }

  private parse(): XmlElement {
    const declared = [...this.text.matchAll(ENTITY)];
    const entities = new Map(declared.map(([, name, double, single]) => [`&${name};`, double ?? single!]));
    let characters = this.text.length;
    const resolveUndefinedEntity = (entity: string): string | undefined => {
      characters += entities.get(entity)?.length ?? 0;
      if (characters > SVG_LIMITS.characters) throw this.tooLarge(`${SVG_LIMITS.characters / 2 ** 20} MB`);
      return entities.get(entity);
    };
    // Browsers refuse a blank line above the declaration, but editors open such a file.
    const text = this.text.replace(/^\s+<\?xml[^>]*>/, (head) => head.replace(/\S/g, ' '));
    try {
      return parseXml(text, { includeOffsets: true, resolveUndefinedEntity }).root!;
    } catch (error) {
      if (error instanceof RangeError) throw this.tooLarge(`${SVG_LIMITS.depth} levels`);
      if (!(error instanceof XmlError)) throw error;
      throw new InputError(`This is no well-formed SVG: ${error.message.replace(/ \(line [\s\S]*/, '')}`, {
        help: 'Save it again from its editor, as an SVG that is not compressed.',
        location: placeAt(this.file, this.text, error.pos),
      });
    }
  }

  private index(element: XmlElement, depth: number): void {
    if (depth > SVG_LIMITS.depth) throw this.tooLarge(`${SVG_LIMITS.depth} levels`, element);
    const { id } = element.attributes;
    if (id !== undefined && !this.elementsById.has(id)) this.elementsById.set(id, element);
    if (tagOf(element) === 'style') this.styleElements.push(element);
    for (const child of childrenOf(element)) this.index(child, depth + 1);
  }
}
