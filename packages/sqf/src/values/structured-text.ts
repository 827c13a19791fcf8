import { GameValue } from './value.ts';

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Text with the game's tags in it. It stays markup until a control lays it out. */
export class StructuredText extends GameValue {
  constructor(readonly markup: string) {
    super();
  }

  static plain(text: string): StructuredText {
    return new StructuredText(text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;'));
  }

  get typeName(): string {
    return 'TEXT';
  }

  toString(): string {
    return this.markup
      .replace(/<[^<>]*>/g, '')
      .replace(/&(amp|lt|gt|quot|apos);/g, (_, name: string) => ENTITIES[name]!);
  }

  override isSame(other: GameValue): boolean {
    return other instanceof StructuredText && other.markup === this.markup;
  }

  override retained(): string[] {
    return [this.markup];
  }
}
