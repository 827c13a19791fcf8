import { XmlElement } from '@rgrove/parse-xml';
import { type SvgDocument, tagOf } from './svg-document.ts';

/** By the names of CSS properties. */
export type Declarations = Readonly<Record<string, string>>;

interface Rule {
  /** Each is a compound such as `g.icon`, or `>`. */
  readonly selector: readonly string[];
  readonly specificity: number;
  readonly block: Block;
}

interface Block {
  readonly normal: Declarations;
  readonly important: Declarations;
}

const COMMENT = /\/\*[\s\S]*?(?:\*\/|$)/g;
const COMPOUND = /^(?:\*|[\w-]+)?(?:[.#][\w\-\u0080-\uffff]+)*$/;
const IMPORTANT = /\s*!\s*important$/i;

/** The `<style>` elements of a drawing. It matches tags, classes and ids, which is all that editors write. */
export class StyleSheet {
  private readonly rules: Rule[];

  constructor(document: SvgDocument) {
    this.rules = document.styleElements
      .flatMap((element) => rulesIn(element, document))
      .sort((a, b) => a.specificity - b.specificity);
  }

  /** Its attributes, then the rules that match it, then its `style`. Nothing inherited. */
  declaredFor(element: XmlElement): Declarations {
    const matching = this.rules.filter(({ selector }) => matches(element, selector));
    const blocks = [...matching.map(({ block }) => block), blockOf(element.attributes.style ?? '')];
    const layers = [...blocks.map(({ normal }) => normal), ...blocks.map(({ important }) => important)];
    return layers.reduce((all, layer) => Object.assign(all, layer), { ...element.attributes });
  }
}

function rulesIn(element: XmlElement, document: SvgDocument): Rule[] {
  return [...topLevelRules(element.text.replace(COMMENT, ''))].flatMap(([heading, body]) => {
    if (heading.startsWith('@font-face')) return [];
    return (heading.startsWith('@') ? [heading] : heading.split(',')).flatMap((text) => {
      const selector = text.replaceAll('>', ' > ').trim().split(/\s+/);
      if (selector.every((part) => part === '>' || COMPOUND.test(part)))
        return { selector, specificity: specificityOf(selector), block: blockOf(body) };
      document.skip(element, `The style rule "${text.trim()}" is skipped`);
      return [];
    });
  });
}

function* topLevelRules(css: string): Generator<[heading: string, body: string]> {
  let [start, opening, depth] = [0, 0, 0];
  for (const { 0: mark, index } of css.matchAll(/[{};]/g)) {
    if (mark === '{' && depth++ === 0) opening = index;
    if (mark === '}' && depth > 0 && --depth === 0)
      yield [css.slice(start, opening).trim(), css.slice(opening + 1, index)];
    if (depth === 0) start = index + 1;
  }
}

function blockOf(text: string): Block {
  const [normal, important]: [Record<string, string>, Record<string, string>] = [{}, {}];
  for (const declaration of text.replace(COMMENT, '').split(';')) {
    const colon = declaration.indexOf(':');
    const [name, value] = [
      declaration.slice(0, colon).trim().toLowerCase(),
      declaration.slice(colon + 1).trim(),
    ];
    if (colon > 0) (IMPORTANT.test(value) ? important : normal)[name] = value.replace(IMPORTANT, '');
  }
  return { normal, important };
}

const simpleSelectorsOf = (compound: string): string[] => compound.split(/(?=[.#])/);

function specificityOf(selector: readonly string[]): number {
  const weights: Readonly<Record<string, number>> = { '#': 1e6, '.': 1e3, '*': 0, '>': 0 };
  return selector.flatMap(simpleSelectorsOf).reduce((sum, simple) => sum + (weights[simple[0]!] ?? 1), 0);
}

/** From the root down, it keeps how far into the selector each way of matching has come. */
function matches(element: XmlElement, selector: readonly string[]): boolean {
  if (!isA(element, selector.at(-1)!)) return false;
  let wanted = new Set([0]);
  for (const ancestor of ancestorsOf(element)) {
    const passed = [...wanted].filter((at) => at < selector.length - 1 && isA(ancestor, selector[at]!));
    const waiting = [...wanted].filter((at) => selector[at - 1] !== '>');
    wanted = new Set([...waiting, ...passed.map((at) => at + (selector[at + 1] === '>' ? 2 : 1))]);
  }
  return wanted.has(selector.length - 1);
}

const ancestorsOf = ({ parent }: XmlElement): XmlElement[] =>
  parent instanceof XmlElement ? [...ancestorsOf(parent), parent] : [];

function isA(element: XmlElement, compound: string): boolean {
  const { id, class: classes = '' } = element.attributes;
  return simpleSelectorsOf(compound).every((simple) => {
    if (simple.startsWith('#')) return id === simple.slice(1);
    if (simple.startsWith('.')) return classes.split(/\s+/).includes(simple.slice(1));
    return simple === '*' || simple === tagOf(element);
  });
}
