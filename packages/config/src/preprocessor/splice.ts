import type { DefinitionPiece, Expansion, Location, NamedConstant, SourceMap } from '@boresight/base';
import { lastAtOrBefore } from '@boresight/base';
import type { Fragment, Inclusion } from './fragment.ts';
import { FragmentMap } from './fragment-map.ts';

/** A fragment's text with some of its includes written into it. */
export interface SplicedText {
  readonly text: string;
  readonly map: SourceMap;
  readonly pieces: readonly Piece[];
  /** Those that were left out. */
  readonly inclusions: readonly Inclusion[];
}

interface Piece {
  readonly start: number;
  readonly map: FragmentMap;
  /** The stretch of the fragment's own text. */
  readonly from: number;
  readonly to: number;
}

/** A stretch that runs over several files is taken to lie in the first. */
class SplicedMap implements SourceMap {
  constructor(readonly pieces: readonly Piece[]) {}

  locate(start: number, end: number): Location {
    const [map, from, to] = this.inFragment(start, end);
    return map.locate(from, to);
  }

  constantsIn(start: number, end: number): readonly NamedConstant[] {
    const [map, from, to] = this.inFragment(start, end);
    return map.constantsIn(from, to);
  }

  expansionAround(start: number, end: number): Expansion {
    const [map, from, to] = this.inFragment(start, end);
    const around = map.expansionAround(from, to);
    return { ...around, start: around.start + start - from };
  }

  piecesEndingWith(start: number, end: number): readonly DefinitionPiece[] {
    const [map, from, to] = this.inFragment(start, end);
    return map.piecesEndingWith(from, to);
  }

  private inFragment(start: number, end: number): [FragmentMap, number, number] {
    const { pieces } = this;
    const piece = pieces[lastAtOrBefore(pieces.length, (index) => pieces[index]!.start, start)]!;
    const shift = piece.from - piece.start;
    return [piece.map, start + shift, Math.min(end + shift, piece.to)];
  }
}

/** The fragment whose text, with what was spliced into it, a map's offsets count in. */
export function fragmentOf(map: SourceMap): Fragment | undefined {
  if (map instanceof SplicedMap) return map.pieces[0]!.map.fragment;
  return map instanceof FragmentMap ? map.fragment : undefined;
}

/** Writes the chosen includes into a fragment's text, each with all that it includes in turn. */
export function splice(root: Fragment, isChosen: (index: number) => boolean): SplicedText {
  const pieces: Piece[] = [];
  const inclusions: Inclusion[] = [];
  let text = '';

  const write = (fragment: Fragment): void => {
    const map = new FragmentMap(fragment);
    let from = 0;
    const writeUpTo = (to: number): void => {
      pieces.push({ start: text.length, map, from, to });
      text += fragment.text.slice(from, to);
      from = to;
    };
    fragment.inclusions.forEach((inclusion, index) => {
      if (fragment === root && !isChosen(index)) {
        inclusions.push({ at: text.length + inclusion.at - from, fragment: inclusion.fragment });
        return;
      }
      writeUpTo(inclusion.at);
      write(inclusion.fragment);
    });
    writeUpTo(fragment.text.length);
  };

  write(root);
  return { text, pieces, inclusions, map: pieces.length === 1 ? pieces[0]!.map : new SplicedMap(pieces) };
}
