// The controls that only show something.
import { BACKGROUND, control, LETTERING, TURNING } from './common.ts';
import type { ControlSpec } from './entry.ts';
import { code, color, down, each, flag, names, notDrawn, number, rows, text, texture } from './entry.ts';
import { ATTRIBUTES, PARAGRAPH, SCROLLBAR } from './parts.ts';

export const SHOWING_CONTROLS: readonly ControlSpec[] = [
  control('static', { 0: 'CT_STATIC' }, 'A text, picture, frame, line or background, as its `style` says.', [
    ...rows({ text: text('What it says or, for a picture, the path of its texture.') }),
    ...LETTERING,
    ...BACKGROUND,
    ...rows({
      colorShadow: color('The drop shadow of its text.'),
      lineSpacing: number('Multiplies the distance between lines that wrap.'),
      ...each('tileW tileH', number('How often a tiled picture repeats across and down.')),
    }),
    ...TURNING,
    ...notDrawn({
      fixedWidth: flag('Gives every letter the same width.'),
      autoplay: flag('Starts a video at once.'),
      loops: number('How often a video plays.'),
      onVideoStopped: code('Runs when a video ends.'),
    }),
  ]),
  control(
    'structured text',
    { 13: 'CT_STRUCTURED_TEXT' },
    'Text with tags for colour, size, pictures and links.',
    [
      ...rows({
        text: text('What it says, with tags such as `<t>`, `<br/>` and `<img>`.'),
        size: down('The height of a line. It takes the place of `sizeEx`.'),
        colorText: color('The text, unless `class Attributes` has a `color`.'),
      }),
      ...BACKGROUND,
    ],
    { Attributes: ATTRIBUTES },
  ),
  control('progress bar', { 8: 'CT_PROGRESS' }, 'A bar that a script fills.', [
    ...rows({
      colorBar: color('The part that is filled.'),
      colorFrame: color('Its outline.'),
      texture: texture('Laid on the part that is filled.'),
    }),
    ...notDrawn({ colorExtBar: color('The part that a second value fills.') }),
  ]),
  control(
    'HTML',
    { 9: 'CT_HTML' },
    'A section of an HTML file.',
    [
      ...rows({ filename: text('The path of the file.') }),
      ...LETTERING,
      ...BACKGROUND,
      ...rows({
        colorBold: color('Bold text.'),
        ...each('colorLink colorLinkActive', color('A link: as usual, or under the mouse.')),
        ...each('colorPicture colorPictureLink', color('The tint of a picture, or of one that is a link.')),
      }),
      ...notDrawn({
        ...each('colorPictureSelected colorPictureBorder', color('A chosen picture, or its border.')),
        ...each('prevPage nextPage', texture('An arrow that turns the page.')),
        cycleLinks: flag('Lets the arrow keys go round the links.'),
        cycleAllLinks: flag('The same, through every section.'),
        onHTMLLink: code('Runs when a link is followed.'),
      }),
    ],
    Object.fromEntries(['P', 'H1', 'H2', 'H3', 'H4', 'H5', 'H6'].map((tag) => [tag, PARAGRAPH])),
  ),
  control(
    'group',
    { 15: 'CT_CONTROLS_GROUP' },
    'Moves, clips and scrolls the controls in its `class Controls`. It has no background.',
    rows({ controls: names('The classes to draw, unless a `class Controls` holds them.') }),
    { VScrollbar: SCROLLBAR, HScrollbar: SCROLLBAR },
  ),
];
