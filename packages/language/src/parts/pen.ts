import type { Vec2 } from '@boresight/parser';
import type { NewClass, NewValue } from '../edits/text/print.ts';
import { type Stroke, turned } from './shapes.ts';

export type Properties = NonNullable<NewClass['properties']>;

export interface TextPlace {
  /** The middle of the line's height. */
  readonly at: Vec2;
  readonly size: number;
  /** The side that the text grows towards. */
  readonly align?: 'left' | 'center' | 'right';
  readonly turnDegrees?: number;
}

/** A tenth of a pixel at 1,000. */
export const rounded = (value: number): number => Number(value.toFixed(4));

/** Draws on one bone. It takes lengths in heights of the display, so that circles are round on any glass. */
export class Pen {
  constructor(
    /** Gives the chain of steps that ends at an offset. */
    private readonly chain: (offset: Vec2) => NewValue,
    /** What the bone needs written for one height to the right, and for one down. */
    private readonly units: Vec2,
    private readonly lineWidth: number,
  ) {}

  at([x, y]: Vec2): NewValue {
    return this.chain([rounded(x * this.units[0]), rounded(y * this.units[1])]);
  }

  line(name: string, strokes: readonly Stroke[], more: Properties = {}): NewClass {
    const points = strokes.flatMap((stroke) => [[], ...stroke.map((point) => this.at(point))]).slice(1);
    return { name, properties: { type: 'line', width: this.lineWidth, ...more, points } };
  }

  polygon(name: string, faces: readonly Stroke[]): NewClass {
    const points = faces.map((face) => face.map((point) => this.at(point)));
    return { name, properties: { type: 'polygon', points } };
  }

  /** `shown` has the source and its format. */
  text(name: string, shown: Properties, place: TextPlace): NewClass {
    const sourceScale = shown.sourceScale ?? 1;
    return { name, properties: { type: 'text', ...shown, sourceScale, scale: 1, ...this.placed(place) } };
  }

  label(name: string, words: string, place: TextPlace): NewClass {
    return this.text(name, { source: 'static', text: words }, place);
  }

  /** All but the first inherit from it, and state only their words and place. */
  labels(labels: readonly (readonly [name: string, words: string, place: TextPlace])[]): NewClass[] {
    return labels.map(([name, text, place], at) =>
      at === 0
        ? this.label(name, text, place)
        : { name, parentName: labels[0]![0], properties: { text, ...this.placed(place) } },
    );
  }

  private placed({ at: [x, y], size, align = 'center', turnDegrees = 0 }: TextPlace): Properties {
    const corner = (along: number, down: number): NewValue => {
      const [dx, dy] = turned([along * size, down * size], turnDegrees);
      return this.at([x + dx, y + dy]);
    };
    return { align, pos: corner(0, -0.5), right: corner(1, -0.5), down: corner(0, 0.5) };
  }
}
