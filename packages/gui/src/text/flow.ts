import type { Rect } from '@boresight/display';
import type { Pen } from '../paint/pen.ts';
import { cornersOf } from '../rect.ts';
import { SHARE_BEFORE, TEXT_ALIGNS, type TextAlign, type TextStyle } from './style.ts';

export interface RunFormat {
  readonly style: TextStyle;
  readonly align: TextAlign;
  /** Within its line. */
  readonly valign?: 'top' | 'middle' | 'bottom';
  readonly isUnderlined?: boolean;
  readonly href?: string;
}

/** A stretch of rich text. Sizes are in pixels. */
export type Run = RunFormat &
  (
    | { readonly kind: 'text'; readonly text: string }
    | { readonly kind: 'image'; readonly path: string; readonly width: number; readonly height: number }
    | { readonly kind: 'break' }
  );

/** As much of a run as stands on one line. */
interface Piece {
  readonly run: Run;
  readonly text: string;
  readonly width: number;
}

export type Line = readonly Piece[];

const UNDERLINE_DEPTH = 0.88;

const isSpace = (piece: Piece): boolean => piece.text.startsWith(' ');
const widthOf = (pieces: Line): number => pieces.reduce((sum, piece) => sum + piece.width, 0);
const heightOf = ({ run }: Piece): number => (run.kind === 'image' ? run.height : run.style.size);

/** Breaks runs into lines at spaces, and inside a word only where it is wider than a whole line. */
export function flow(runs: readonly Run[], width: number, pen: Pen): Line[] {
  const lines: Line[] = [];
  let line: Piece[] = [];
  let used = 0;
  const endLine = (): void => {
    lines.push(line.slice(0, Math.max(1, line.findLastIndex((piece) => !isSpace(piece)) + 1)));
    line = [];
    used = 0;
  };
  for (const word of wordsOf(runs, pen).flatMap((whole) =>
    widthOf(whole) > width ? lettersOf(whole, pen) : [whole],
  )) {
    const first = word[0]!;
    if (first.run.kind === 'break') {
      // A break gives an empty line its height.
      if (line.length === 0) line.push(first);
      endLine();
      continue;
    }
    if (used > 0 && !isSpace(first) && used + widthOf(word) > width) endLine();
    line.push(...word);
    used += widthOf(word);
  }
  if (line.length > 0) endLine();
  return lines.map(joined);
}

/** What must stay together. A word may span runs, as in `<b>bold</b>,`. */
function wordsOf(runs: readonly Run[], pen: Pen): Piece[][] {
  const words: Piece[][] = [];
  const isLetters = (piece: Piece): boolean => piece.run.kind === 'text' && !isSpace(piece);
  for (const piece of runs.flatMap((run) => piecesOf(run, pen))) {
    const word = words.at(-1);
    if (word && isLetters(word[0]!) && isLetters(piece)) word.push(piece);
    else words.push([piece]);
  }
  return words;
}

function piecesOf(run: Run, pen: Pen): Piece[] {
  if (run.kind !== 'text') return [{ run, text: '', width: run.kind === 'image' ? run.width : 0 }];
  return (run.text.match(/ +|[^ ]+/g) ?? []).map((text) => ({
    run,
    text,
    width: pen.widthOf(text, run.style),
  }));
}

function lettersOf(word: Piece[], pen: Pen): Piece[][] {
  if (word[0]!.run.kind !== 'text') return [word];
  return word.flatMap(({ run, text }) =>
    Array.from(text, (letter) => [{ run, text: letter, width: pen.widthOf(letter, run.style) }]),
  );
}

function joined(line: Line): Line {
  const pieces: Piece[] = [];
  for (const piece of line) {
    const last = pieces.at(-1);
    if (last?.run !== piece.run) pieces.push(piece);
    else
      pieces[pieces.length - 1] = {
        run: last.run,
        text: last.text + piece.text,
        width: last.width + piece.width,
      };
  }
  return pieces;
}

/** Paints lines from the top of the area, and notes whether they fit into it. */
export function paintLines(lines: readonly Line[], area: Rect, pen: Pen, lineSpacing = 1): void {
  let y = area.y;
  let neededPixels = 0;
  for (const line of lines) {
    const height = line.reduce((tallest, piece) => Math.max(tallest, heightOf(piece)), 0);
    paintLine(line, { ...area, y, height }, pen);
    // The last line may lose the room below its letters.
    if (line.some(({ run }) => run.kind !== 'break')) neededPixels = y - area.y + UNDERLINE_DEPTH * height;
    y += height * lineSpacing;
  }
  const text = lines.map((line) => line.map((piece) => piece.text).join('')).join(' ');
  pen.noteOverflow({ text, dimension: 'height', neededPixels, availablePixels: area.height });
}

/** One line may hold text on its left, in its middle and on its right. */
function paintLine(line: Line, band: Rect, pen: Pen): void {
  for (const align of TEXT_ALIGNS) {
    const pieces = line.filter(({ run }) => run.align === align);
    let x = band.x + SHARE_BEFORE[align] * (band.width - widthOf(pieces));
    for (const piece of pieces) {
      const height = heightOf(piece);
      const y = band.y + SHARE_BEFORE[piece.run.valign ?? 'middle'] * (band.height - height);
      paintPiece(piece, { x, y, width: piece.width, height }, pen);
      x += piece.width;
    }
  }
}

function paintPiece({ run, text }: Piece, rect: Rect, pen: Pen): void {
  if (run.kind === 'image') pen.faces([cornersOf(rect)], run.style.color, run.path);
  else pen.text(text, [rect.x, rect.y], run.style);
  if (run.kind === 'text' && run.isUnderlined) underline(rect, run.style, pen);
  if (run.href !== undefined) pen.noteLink(rect, run.href);
}

export function underline({ x, y, width }: Rect, { size, color }: TextStyle, pen: Pen): void {
  if (width === 0) return;
  const level = Math.round(y + UNDERLINE_DEPTH * size) + 0.5;
  pen.stroke(
    [
      [x, level],
      [x + width, level],
    ],
    color,
  );
}
