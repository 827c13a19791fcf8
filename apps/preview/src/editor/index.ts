// Imported lazily: everything here brings CodeMirror with it.
export { Documents } from './documents.ts';
export { Editor } from './editor.tsx';
export { localStore } from './local-store.ts';
