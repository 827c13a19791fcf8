import type { Diagnostic } from '@boresight/base';
import type { StateEffect } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { compareWith } from './code/comparison.ts';
import { scrollToPlace } from './code/jump.ts';
import type { Document } from './document.ts';
import { type HelpContext, setHelpContext } from './help/context.ts';
import { underlining } from './help/marks.ts';
import { showingSwatches } from './help/swatches.ts';

interface CodeViewProps {
  readonly document: Document;
  readonly diagnostics: readonly Diagnostic[];
  readonly help: Omit<HelpContext, 'file'>;
}

/** Where each document was scrolled to when it was last shown, and its cursor then. */
const departures = new WeakMap<Document, { scroll: StateEffect<unknown>; cursor: number }>();

export function CodeView({ document, diagnostics, help }: CodeViewProps): JSX.Element {
  const parent = useRef<HTMLDivElement>(null);
  const outside = document.outside.value;
  const rivalText = outside?.version === undefined ? undefined : outside.text;

  useLayoutEffect(() => attachView(document, parent.current!), [document]);
  useEffect(() => document.dispatch({ effects: compareWith(rivalText) }), [document, rivalText]);
  useEffect(
    () => document.dispatch({ effects: setHelpContext.of({ ...help, file: document.file }) }),
    [document, help],
  );
  useEffect(() => {
    let isWanted = true;
    const state = document.state.peek();
    void Promise.all([underlining(state, diagnostics), showingSwatches(state)]).then((specs) => {
      // An edit meanwhile brings new diagnostics.
      if (isWanted && document.state.peek().doc === state.doc)
        for (const spec of specs) document.dispatch(spec);
    });
    return () => {
      isWanted = false;
    };
  }, [document, diagnostics]);

  function saveOnShortcut(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.key.toLowerCase() !== 's') return;
    event.preventDefault();
    event.stopPropagation();
    void document.save();
  }

  return <div ref={parent} class="editor-code" onKeyDownCapture={saveOnShortcut} />;
}

function attachView(document: Document, parent: HTMLElement): () => void {
  const state = document.state.peek();
  const cursor = state.selection.main.head;
  const departure = departures.get(document);
  const view = new EditorView({
    state,
    parent,
    scrollTo: departure?.cursor === cursor ? departure.scroll : scrollToPlace(cursor),
    dispatchTransactions: (transactions) => document.apply(transactions),
  });
  document.view = view;
  return () => {
    departures.set(document, { scroll: view.scrollSnapshot(), cursor: view.state.selection.main.head });
    document.view = undefined;
    view.destroy();
  };
}
