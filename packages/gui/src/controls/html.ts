import type { Size } from '@boresight/display';
import { CLEAR, type Color, WHITE } from '../color.ts';
import { brokenLink, missingHtml, pastLimit, unknownCharset } from '../faults.ts';
import { type Control, type ControlKind, mainColor } from '../layout/control.ts';
import type { Stage } from '../layout/stage.ts';
import { MOST_HTML_BYTES } from '../limits.ts';
import { sideInset, textStyleOf } from '../paint/label.ts';
import { inset } from '../rect.ts';
import { flow, paintLines, type Run, type RunFormat } from '../text/flow.ts';
import { type Inline, type Paragraph, type Section, sectionNamed } from '../text/html.ts';
import { oneOf, TEXT_ALIGNS } from '../text/style.ts';

/** An image's `width` and `height` count on a screen of 640 by 480 that fills the 4:3 box. */
const IMAGE_ROWS_PER_UNIT = 480;
const UNKNOWN_IMAGE: Size = { width: 32, height: 32 };

export const HTML: ControlKind = {
  name: 'HTML',
  settings: ['section', 'filename', 'link', 'scroll', 'color', 'colorText', 'colorBackground'],
  paint(control, pen) {
    const { rect, properties } = control;
    if (pen.stage.report) reportFaults(control, pen.stage);
    const paragraphs = shownSection(control, pen.stage)?.paragraphs ?? [];
    const area = inset(rect, sideInset(pen), -properties.down('scroll'), sideInset(pen), 0);
    const lines = paragraphs.flatMap((paragraph) =>
      flow(runsOf(paragraph, control, pen.stage), area.width, pen),
    );
    pen.fill(rect, properties.color('colorBackground', CLEAR));
    paintLines(lines, area, pen.within(rect));
  },
};

export const sectionsOf = (control: Control, stage: Stage): readonly Section[] =>
  control.kind === HTML ? stage.htmlFiles.get(control.properties.text('filename')).sections : [];

export function shownSection(control: Control, stage: Stage): Section | undefined {
  const sections = sectionsOf(control, stage);
  return sectionNamed(sections, control.properties.text('section')) ?? sections[0];
}

function runsOf(paragraph: Paragraph, control: Control, stage: Stage): Run[] {
  const look = control.properties.part(paragraph.tag);
  const plain = textStyleOf(control, WHITE);
  const font = look.text('font', plain.font);
  const size = look.down('sizeEx') || plain.size;
  const align = paragraph.align ?? oneOf(TEXT_ALIGNS, look.text('align')) ?? 'left';
  return paragraph.inlines.map((inline): Run => {
    const color = colorOf(inline, control);
    const style = { ...plain, size, color, font: inline.isBold ? look.text('fontBold', font) : font };
    const { href } = inline;
    const format: RunFormat = { style, align, valign: 'bottom', href, isUnderlined: href !== undefined };
    return inline.kind === 'image' ? imageRun(inline, format, control, stage) : { ...inline, ...format };
  });
}

function colorOf({ kind, href, isBold }: Inline, control: Control): Color {
  const { properties } = control;
  if (kind === 'image')
    return properties.color(href === undefined ? 'colorPicture' : 'colorPictureLink', WHITE);
  const plain = mainColor(control, 'colorText', WHITE);
  if (href === undefined) return isBold ? properties.color('colorBold', plain) : plain;
  const link = properties.color('colorLink', plain);
  return href === properties.override('link') ? properties.color('colorLinkActive', link) : link;
}

/** An image lies beside the HTML file, or else has a whole path. With one side given, it keeps its shape. */
function imageRun(image: Inline & { kind: 'image' }, format: RunFormat, control: Control, stage: Stage): Run {
  const beside = control.properties.text('filename').replace(/[^\\/]*$/, '') + image.src;
  const isBeside = !/^[\\/#]/.test(image.src) && stage.host.textureSize(beside) !== undefined;
  const path = isBeside ? beside : image.src;
  const natural = stage.host.textureSize(path) ?? UNKNOWN_IMAGE;
  const aspect = natural.width / natural.height;
  const height = image.height ?? (image.width === undefined ? natural.height : image.width / aspect);
  const scale = stage.state.screen.box.height / IMAGE_ROWS_PER_UNIT;
  return {
    ...format,
    kind: 'image',
    path,
    width: (image.width ?? height * aspect) * scale,
    height: height * scale,
  };
}

function reportFaults({ properties, configClass }: Control, { htmlFiles, report }: Stage): void {
  const filename = properties.text('filename');
  const at = properties.span('filename') ?? configClass;
  const { sections, fault, unknownCharset: charset } = htmlFiles.get(filename);
  if (fault === 'missing') report?.(missingHtml(filename, at));
  if (fault === 'too-large') report?.(pastLimit(configClass, MOST_HTML_BYTES, 'bytes of HTML'));
  if (charset) report?.(unknownCharset(filename, charset, at));

  const names = sections.flatMap((section) => section.names);
  const inlines = sections.flatMap(({ paragraphs }) => paragraphs.flatMap((paragraph) => paragraph.inlines));
  for (const href of new Set(inlines.map((inline) => inline.href))) {
    if (href?.startsWith('#') && !sectionNamed(sections, href))
      report?.(brokenLink(filename, href.slice(1), names, at));
  }
}
