import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const colours = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--faint)', fontStyle: 'italic' },
  { tag: tags.keyword, color: '#c9a0f5' },
  { tag: tags.className, color: '#ecca85' },
  { tag: tags.propertyName, color: '#8fc1ff' },
  { tag: tags.macroName, color: '#6fd3d8' },
  { tag: tags.string, color: '#a3d995' },
  { tag: tags.number, color: '#f5a97f' },
  { tag: tags.punctuation, color: 'var(--muted)' },
]);

const CONTROL = {
  border: '1px solid var(--border)',
  borderRadius: 'var(--radius)',
  background: 'var(--raised)',
  color: 'var(--text)',
  font: '12px var(--font)',
};

const frame = EditorView.theme(
  {
    '&': { height: '100%', background: 'var(--bg)', color: 'var(--text)' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': { font: '12px / 1.55 var(--mono)' },
    '.cm-cursor': { borderLeft: '2px solid var(--accent)' },
    '.cm-gutters': { border: 'none', background: 'var(--bg)', color: 'var(--faint)' },
    '.cm-gutter-lint .cm-gutterElement': { padding: '0.4em 0.2em 0' },
    '.cm-lint-marker': { width: '0.8em', height: '0.8em' },
    '.cm-activeLine': { background: '#ffffff08' },
    '.cm-activeLineGutter': { background: 'none', color: 'var(--text)' },
    '.cm-line.cm-jumpedLine': { background: 'var(--accent-soft)' },
    '.cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground': {
      background: '#79b8ff38',
    },
    '.cm-selectionMatch': { background: '#79b8ff1c' },
    '.cm-tooltip': { ...CONTROL, lineHeight: 1.45, boxShadow: 'var(--shadow)' },
    '.cm-tooltip.cm-completionInfo': { padding: 0 },
    '.cm-tooltip.cm-tooltip-autocomplete > ul': { fontFamily: 'var(--mono)' },
    '.cm-tooltip-autocomplete ul li[aria-selected]': {
      background: 'var(--accent-soft)',
      color: 'var(--accent)',
    },
    '.cm-completionDetail': { color: 'var(--faint)', fontStyle: 'normal' },
    '.cm-diagnostic': { maxWidth: '460px' },
    '.cm-panels': { background: 'var(--panel)', color: 'var(--text)' },
    '.cm-button, .cm-textfield': CONTROL,
    '&.cm-merge-b .cm-changedLine': { background: '#4fd69c1a' },
    '.cm-deletedChunk': { background: '#ff7b7222' },
    '.cm-deletedChunk .editor-chunk-button': { ...CONTROL, padding: '0 7px', fontSize: '11px' },
  },
  { dark: true },
);

export const theme: Extension = [frame, syntaxHighlighting(colours)];
