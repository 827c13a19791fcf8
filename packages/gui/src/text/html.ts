import { Parser } from 'htmlparser2';
import { oneOf, TEXT_ALIGNS, type TextAlign } from './style.ts';

export type Inline = { readonly isBold: boolean; readonly href: string | undefined } & (
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'image'; readonly src: string; readonly width?: number; readonly height?: number }
  | { readonly kind: 'break' }
);

export interface Paragraph {
  /** `p`, or `h1` to `h6`: the class of the control that gives its font. */
  readonly tag: string;
  readonly align: TextAlign | undefined;
  readonly inlines: Inline[];
}

/** What the control shows at one time. It ends at an `<hr>`, and any `<a name>` in it names it. */
export interface Section {
  readonly names: string[];
  readonly paragraphs: Paragraph[];
}

const PARAGRAPH_TAG = /^(?:p|h[1-6])$/;
/** The game knows none of these. Each still starts a line, so that its words do not run together. */
const OTHER_BLOCK_TAG = /^(?:div|li|tr|dt|dd|address|blockquote|pre)$/;
const BOLD_TAG = /^(?:b|strong)$/;
const UNSEEN_TAG = /^(?:title|script|style)$/;

/** Only text and layout come out. No markup is kept, so none can reach a page. */
export function parseHtml(markup: string): Section[] {
  const reader = new SectionReader();
  new Parser(reader).end(markup);
  return reader.sections.filter(({ names, paragraphs }) => names.length + paragraphs.length > 0);
}

export function sectionNamed(sections: readonly Section[], name: string): Section | undefined {
  const wanted = name.replace(/^#/, '').toLowerCase();
  return sections.find(({ names }) => names.some((one) => one.toLowerCase() === wanted));
}

/** What the tags around a piece of text say about it. */
interface Context extends Omit<Paragraph, 'inlines'> {
  readonly isBold: boolean;
  readonly isUnseen: boolean;
  readonly href: string | undefined;
}

class SectionReader {
  readonly sections: Section[] = [{ names: [], paragraphs: [] }];
  private readonly contexts: Context[] = [
    { tag: 'p', align: undefined, isBold: false, isUnseen: false, href: undefined },
  ];
  private paragraph: Paragraph | undefined;

  onopentag(tag: string, { align, href, name, src, width, height }: Record<string, string>): void {
    const outer = this.contexts.at(-1)!;
    const context = {
      tag: PARAGRAPH_TAG.test(tag) ? tag : outer.tag,
      align: (isBlock(tag) ? oneOf(TEXT_ALIGNS, align) : undefined) ?? outer.align,
      isBold: outer.isBold || BOLD_TAG.test(tag),
      isUnseen: outer.isUnseen || UNSEEN_TAG.test(tag),
      href: (tag === 'a' ? href : undefined) ?? outer.href,
    };
    const format = { isBold: context.isBold, href: context.href };
    this.contexts.push(context);
    if (isBlock(tag) || tag === 'hr') this.paragraph = undefined;
    if (tag === 'hr') this.sections.push({ names: [], paragraphs: [] });
    if (tag === 'a' && name) this.sections.at(-1)!.names.push(name);
    if (tag === 'br') this.add({ ...format, kind: 'break' });
    if (tag === 'img' && src)
      this.add({ ...format, kind: 'image', src, width: length(width), height: length(height) });
  }

  onclosetag(tag: string): void {
    if (this.contexts.length > 1) this.contexts.pop();
    if (isBlock(tag)) this.paragraph = undefined;
  }

  ontext(raw: string): void {
    const { isBold, isUnseen, href } = this.contexts.at(-1)!;
    const last = this.paragraph?.inlines.at(-1);
    const followsSpace = !last || last.kind === 'break' || (last.kind === 'text' && last.text.endsWith(' '));
    const spaced = raw.replace(/[ \t\r\n\f]+/g, ' ');
    const text = followsSpace ? spaced.replace(/^ /, '') : spaced;
    if (text === '' || isUnseen) return;
    // The parser reports each entity by itself.
    if (last?.kind === 'text' && last.isBold === isBold && last.href === href) {
      this.paragraph!.inlines.splice(-1, 1, { ...last, text: last.text + text });
    } else this.add({ kind: 'text', text, isBold, href });
  }

  private add(inline: Inline): void {
    if (!this.paragraph) {
      const { tag, align } = this.contexts.at(-1)!;
      this.paragraph = { tag, align, inlines: [] };
      this.sections.at(-1)!.paragraphs.push(this.paragraph);
    }
    this.paragraph.inlines.push(inline);
  }
}

const isBlock = (tag: string): boolean => PARAGRAPH_TAG.test(tag) || OTHER_BLOCK_TAG.test(tag);

function length(text: string | undefined): number | undefined {
  const value = Number.parseFloat(text ?? '');
  return value > 0 && Number.isFinite(value) ? value : undefined;
}
