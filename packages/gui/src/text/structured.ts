import { Parser } from 'htmlparser2';
import { parseHexColor } from '../color.ts';
import type { Properties } from '../config/properties.ts';
import type { GuiHost } from '../host.ts';
import type { Run, RunFormat } from './flow.ts';
import { oneOf, PLAIN_STYLE, TEXT_ALIGNS, type TextStyle } from './style.ts';

/** Gives an attribute's text by its lower-case name. */
type Attributes = (name: string) => string | undefined;

export interface StructuredFormat extends RunFormat {
  /** What `size` multiplies, in pixels. */
  readonly baseSize: number;
  readonly linkColor: TextStyle['color'];
}

/** The format that a control's `size` and `class Attributes` give its text. */
export function baseFormatOf(properties: Properties, color: TextStyle['color']): StructuredFormat {
  const size = properties.down('size', 0.04);
  const style = { ...PLAIN_STYLE, size, color, shadow: properties.number('shadow') };
  const attributes = properties.part('Attributes');
  const plain: StructuredFormat = { style, align: 'left', baseSize: size, linkColor: color };
  return restyled(plain, (name) => attributes.text(name) || undefined);
}

/** Reads `<t>`, `<br/>`, `<img>` and `<a>`. Any other tag is dropped, and its text kept. */
export function parseStructuredText(markup: string, base: StructuredFormat, host: GuiHost): Run[] {
  const runs: Run[] = [];
  const formats = [base];
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        const outer = formats.at(-1)!;
        const format = restyled(outer, (name) => attributes[name]);
        formats.push(tag === 'a' ? linked(format, attributes) : format);
        if (tag === 'br') runs.push({ ...outer, kind: 'break' });
        if (tag === 'img' && attributes.image) runs.push(imageRun(attributes.image, format, host));
      },
      onclosetag() {
        if (formats.length > 1) formats.pop();
      },
      ontext(text) {
        runs.push({ ...formats.at(-1)!, kind: 'text', text: text.replace(/[\t\r\n]+/g, ' ') });
      },
    },
    { recognizeSelfClosing: true },
  );
  parser.end(markup);
  return runs;
}

function restyled(outer: StructuredFormat, attribute: Attributes): StructuredFormat {
  const colorOf = (name: string): TextStyle['color'] | undefined => parseHexColor(attribute(name) ?? '');
  const scale = numberOf(attribute('size'));
  const underline = numberOf(attribute('underline'));
  return {
    ...outer,
    align: oneOf(TEXT_ALIGNS, attribute('align')) ?? outer.align,
    valign: oneOf(['top', 'middle', 'bottom'], attribute('valign')) ?? outer.valign,
    isUnderlined: underline === undefined ? outer.isUnderlined : underline !== 0,
    linkColor: colorOf('colorlink') ?? outer.linkColor,
    style: {
      font: attribute('font') || outer.style.font,
      size: scale === undefined ? outer.style.size : Math.max(0, scale) * outer.baseSize,
      color: colorOf('color') ?? outer.style.color,
      shadow: numberOf(attribute('shadow')) ?? outer.style.shadow,
      shadowColor: colorOf('shadowcolor') ?? outer.style.shadowColor,
      shadowOffset: numberOf(attribute('shadowoffset')) ?? outer.style.shadowOffset,
    },
  };
}

function linked(format: StructuredFormat, { href, color = '' }: Record<string, string>): StructuredFormat {
  const style = { ...format.style, color: parseHexColor(color) ?? format.linkColor };
  return { ...format, style, href, isUnderlined: true };
}

/** An image is as tall as the text. */
function imageRun(path: string, format: RunFormat, host: GuiHost): Run {
  const { width, height } = host.textureSize(path) ?? { width: 1, height: 1 };
  const { size } = format.style;
  return { ...format, kind: 'image', path, width: (size * width) / height, height: size };
}

function numberOf(text: string | undefined): number | undefined {
  const word = oneOf(['false', 'true'], text);
  const value = word ? Number(word === 'true') : Number.parseFloat(text ?? '');
  return Number.isFinite(value) ? value : undefined;
}
