export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface DecodedImage extends Size {
  /** Rows from the top, with straight alpha. */
  readonly rgba: Uint8Array;
}

export interface PaaLevel extends Size {
  readonly encoding: 'paa';
  /** The word that the file starts with. */
  readonly format: number;
  readonly isLzo: boolean;
  readonly data: Uint8Array;
}

/** One size of a picture, not yet decoded. Plain data, so that it can cross to another thread. */
export type StoredLevel =
  PaaLevel | (Size & { readonly encoding: 'jpeg' | 'png' | 'rgba'; readonly data: Uint8Array });
