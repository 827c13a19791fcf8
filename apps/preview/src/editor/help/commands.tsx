import { counted } from '@boresight/base';
import { baseName } from '@boresight/workspace';
import type { Extension } from '@codemirror/state';
import { type Command, EditorView, keymap } from '@codemirror/view';
import { closeDialog, openDialog } from '../../ui/dialog.tsx';
import { notify, notifyOfError } from '../../ui/toasts.tsx';
import { askAt, type HelpContext, helpContext } from './context.ts';
import { fixesAt } from './marks.ts';

type Action = (view: EditorView, offset: number, context: HelpContext) => Promise<void>;

function choose(title: string, choices: readonly { label: string; run(): unknown }[]): void {
  openDialog(
    title,
    <div class="editor-choices">
      {choices.map(({ label, run }, at) => (
        <button
          key={label}
          type="button"
          class="button"
          autofocus={at === 0}
          onClick={() => {
            closeDialog();
            run();
          }}
        >
          {label}
        </button>
      ))}
    </div>,
  );
}

const goToDefinition: Action = async ({ state }, offset, { show }) => {
  const [place] = (await askAt(state, offset, (api, at) => api.definitions(at))) ?? [];
  if (place) show(place);
  else notify('There is no bone, parent, macro, include or string here.');
};

const listUses: Action = async ({ state }, offset, { show }) => {
  const places = (await askAt(state, offset, (api, at) => api.references(at))) ?? [];
  if (places.length === 0) return notify('There is no bone or user slot here.');
  choose(
    counted(places.length, 'place'),
    places.map((place) => ({
      label: `${baseName(place.file)}:${place.line}:${place.column}`,
      run: () => show(place),
    })),
  );
};

const offerFixes: Action = async ({ state }, offset, { edit }) => {
  const fixes = await fixesAt(state, offset);
  if (fixes.length === 0) return notify('There is nothing to fix here.');
  choose(
    'Quick fix',
    fixes.map((fix) => ({ label: fix.title, run: () => edit(fix) })),
  );
};

const renameBone: Action = async ({ state }, offset, { edit }) => {
  if (!(await askAt(state, offset, (api, at) => api.renamable(at)))) return;
  const { from, to } = state.wordAt(offset)!;

  async function rename(form: HTMLFormElement): Promise<void> {
    const name = String(new FormData(form).get('name')).trim();
    closeDialog();
    const patch = await askAt(state, offset, (api, at) => api.rename(at, name));
    if (patch) await edit(patch);
  }

  openDialog(
    'Rename the bone',
    <form
      method="dialog"
      class="row"
      onSubmit={({ currentTarget }) => rename(currentTarget).catch(notifyOfError)}
    >
      <input
        name="name"
        aria-label="New name"
        defaultValue={state.sliceDoc(from, to)}
        autofocus
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <button type="submit" class="button primary">
        Rename
      </button>
    </form>,
  );
};

function run(action: Action, view: EditorView, offset = view.state.selection.main.head): boolean {
  const context = view.state.field(helpContext);
  if (context) action(view, offset, context).catch(notifyOfError);
  return true;
}

const command =
  (action: Action): Command =>
  (view) =>
    run(action, view);

/** The keys are those of VS Code. */
export const helpCommands: Extension = [
  keymap.of([
    { key: 'F12', run: command(goToDefinition), shift: command(listUses) },
    { key: 'F2', run: command(renameBone) },
    { key: 'Mod-.', run: command(offerFixes) },
  ]),
  EditorView.clickAddsSelectionRange.of(({ altKey }) => altKey),
  EditorView.domEventHandlers({
    mousedown(event, view) {
      const offset = event.ctrlKey || event.metaKey ? view.posAtCoords(event) : null;
      return offset !== null && run(goToDefinition, view, offset);
    },
  }),
];
