// What the preview and the editor that shows it in a panel say to each other. It is internal: both come from
// one build. This file runs in the browser too.

/** The editor starts the server with a secret in this variable. */
export const PANEL_KEY_VARIABLE = 'BORESIGHT_PANEL_KEY';
/** Only a page that is asked for with that secret in this parameter may be put in a frame. */
export const PANEL_KEY_PARAMETER = 'panel';

/** Lines and columns count from 1. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export type EditorMessage =
  /** Without a text, the file has no unsaved changes. */
  | { readonly type: 'text'; readonly file: string; readonly text?: string | undefined }
  | { readonly type: 'cursor'; readonly at: Position }
  | { readonly type: 'edited'; readonly id: number; readonly isMade: boolean };

export type PanelMessage =
  /** The project is open, and the panel listens. */
  | { readonly type: 'ready' }
  | { readonly type: 'show'; readonly at: Position }
  /** To be made only if the file still says `before`, whatever its line ends. */
  | {
      readonly type: 'edit';
      readonly id: number;
      readonly file: string;
      readonly before: string;
      readonly after: string;
    };
