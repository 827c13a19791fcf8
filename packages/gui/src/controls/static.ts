import { BLACK, CLEAR, type Color, faded, WHITE } from '../color.ts';
import { type Control, type ControlKind, mainColor } from '../layout/control.ts';
import { paintLabel, paintParagraph, textStyleOf } from '../paint/label.ts';
import { onPixelCentres, type Pen } from '../paint/pen.ts';
import { paintPicture, paintTiles } from '../paint/picture.ts';
import { cornersOf, inset, type Point, pointIn, rightOf } from '../rect.ts';
import type { TextStyle } from '../text/style.ts';
import { hasFlag, NO_RECT, SHADOW, type Shape, shapeOf } from './style-bits.ts';

const SLIGHT_BORDER_OPACITY = 0.35;
const CAPTION_INDENT_UNITS = 0.01;

/** The styles that ignore `colorBackground` and have a fill of their own. */
const FIXED_FILLS: Partial<Record<Shape, Color>> = { background: BLACK, groupBox: [1, 1, 1, 0.1] };

export const STATIC: ControlKind = {
  name: 'static',
  settings: ['text', 'color', 'colorText', 'colorBackground', 'font', 'sizeEx', 'angle'],
  paint(control, pen) {
    const color = mainColor(control, 'colorText', WHITE);
    const shape = shapeOf(control);
    if (shape === 'picture') paintPicture(control, pen, color);
    else if (shape === 'tiles') paintTiles(control, pen, color);
    else if (shape === 'line') paintDiagonal(control, pen, color);
    else if (shape === 'frame') paintFrame(control, pen, staticStyleOf(control, color));
    else paintBox(control, pen, shape, staticStyleOf(control, color));
  },
};

function staticStyleOf(control: Control, color: Color): TextStyle {
  const style = textStyleOf(control, color);
  if (style.shadow === 2) return style;
  const shadowColor = control.properties.color('colorShadow', style.shadowColor);
  return { ...style, shadowColor, shadow: hasFlag(control, SHADOW) ? 1 : style.shadow };
}

function paintBox(control: Control, pen: Pen, shape: Shape, style: TextStyle): void {
  pen.fill(control.rect, FIXED_FILLS[shape] ?? control.properties.color('colorBackground', CLEAR));
  paintBorder(control, pen, shape, style.color);
  if (shape === 'multi') paintParagraph(control, pen, style);
  else paintLabel(control, pen, style);
}

function paintBorder(control: Control, pen: Pen, shape: Shape, color: Color): void {
  const isBoxed =
    shape === 'groupBox' || shape === 'groupBox2' || (shape === 'multi' && !hasFlag(control, NO_RECT));
  if (isBoxed) pen.frame(control.rect, faded(color, SLIGHT_BORDER_OPACITY));
  else if (shape === 'withRect') pen.frame(control.rect, color);
  else if (shape === 'titleBar') paintBevel(control, pen, 1);
  else if (shape === 'background') paintBevel(control, pen, 3);
}

function paintBevel({ rect }: Control, pen: Pen, widthPixels: number): void {
  const edge = inset(rect, widthPixels / 2, widthPixels / 2);
  const [topRight, bottomLeft] = [pointIn(edge, 1, 0), pointIn(edge, 0, 1)];
  pen.stroke([bottomLeft, pointIn(edge, 0, 0), topRight], [1, 1, 1, 0.5], widthPixels);
  pen.stroke([topRight, pointIn(edge, 1, 1), bottomLeft], [0.25, 0.25, 0.25, 0.8], widthPixels);
}

function paintDiagonal({ rect }: Control, pen: Pen, color: Color): void {
  const sharp = ([x, y]: Point): Point => [
    rect.width === 0 ? Math.floor(x) + 0.5 : x,
    rect.height === 0 ? Math.floor(y) + 0.5 : y,
  ];
  pen.stroke([sharp(pointIn(rect, 0, 0)), sharp(pointIn(rect, 1, 1))], color);
}

/** With a caption, the top edge runs through the middle of the text and leaves a gap for it. */
function paintFrame({ rect, properties }: Control, pen: Pen, style: TextStyle): void {
  const text = properties.text('text');
  if (text === '') {
    pen.frame(rect, style.color);
    return;
  }
  const indent = CAPTION_INDENT_UNITS * pen.stage.state.screen.box.width;
  const width = pen.widthOf(text, style);
  const edge = onPixelCentres(inset(rect, 0, style.size / 2, 0, 0));
  const corners = cornersOf(edge);
  const afterCaption: Point = [Math.min(rect.x + indent + width, rightOf(edge)), edge.y];
  pen.stroke([afterCaption, ...corners.slice(1), corners[0]!, [rect.x + indent, edge.y]], style.color);
  pen.within(rect).text(text, [rect.x + indent, rect.y], style);
  pen.noteOverflow({ text, dimension: 'width', neededPixels: width, availablePixels: rect.width - indent });
}
