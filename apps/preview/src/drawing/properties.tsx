import { counted, groupsOf } from '@boresight/base';
import type { FieldValue } from '@boresight/language/edits';
import { computed, type ReadonlySignal, useSignalEffect } from '@preact/signals';
import { X } from 'lucide';
import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { follow } from '../project/follow.ts';
import { afterPicture } from '../project/turns.ts';
import { lastName } from '../state/shown.ts';
import { IconButton } from '../ui/icon.tsx';
import { Arrange, Measures } from './arrange.tsx';
import type { Drawing } from './drawing.ts';
import type { Edit } from './edit.ts';
import { FieldInput, type FieldInputProps } from './field-input.tsx';
import { TextInput } from './inputs.tsx';
import type { Form } from './protocol.ts';

/** The part of the inspector that edits: arranging, the box, and each property from the spec table. */
export function Properties({ drawing }: { drawing: Drawing }): JSX.Element {
  const form = useRef<HTMLDivElement>(null);
  const sliding = useRef<{ edit: Edit; name: string; paths: readonly string[] } | undefined>(undefined);
  const answer = useMemo(() => followForm(drawing), [drawing]);
  useSignalEffect(() => {
    const { wantedField } = drawing.pen;
    if (!wantedField.value || answer.value?.path !== drawing.paths.value.at(-1)) return;
    const label = wantedField.value;
    requestAnimationFrame(() =>
      form.current?.querySelector<HTMLElement>(`input[aria-label="${label}"]`)?.focus(),
    );
    wantedField.value = undefined;
  });

  // A field commits as it loses the focus, which may be to a click that selects something else.
  const [paths, display] = [drawing.paths.value, drawing.displayName.value];
  function set(name: string, value: FieldValue | undefined, isFinal = true): void {
    if (sliding.current?.name !== name || !drawing.isLatest(sliding.current.edit))
      sliding.current = { edit: drawing.beginEdit(display), name, paths };
    const { edit, paths: atStart } = sliding.current;
    edit.update({ kind: 'set', paths: atStart, name, value });
    if (!isFinal) return;
    sliding.current = undefined;
    drawing.endEdit(edit);
  }

  return (
    <div ref={form} class="properties">
      <Arrange drawing={drawing} />
      <Measures drawing={drawing} />
      {paths.length > 1 ? (
        <p class="muted">{counted(paths.length, 'element')} selected. A change goes to all.</p>
      ) : (
        <div class="property">
          <span>class</span>
          <TextInput
            label="Class name"
            value={lastName(paths[0] ?? '')}
            onCommit={(name) => drawing.act({ kind: 'rename', path: paths[0]!, name: name.trim() })}
          />
        </div>
      )}
      {groupsOf(answer.value?.fields ?? [], ({ section }) => section).map((fields) => (
        <fieldset key={fields[0]!.section}>
          <legend class="heading">{fields[0]!.section}</legend>
          {fields.map((field) => (
            <Row key={field.name} field={field} onSet={(value, isFinal) => set(field.name, value, isFinal)} />
          ))}
        </fieldset>
      ))}
      <Bones drawing={drawing} names={answer.value?.bones ?? []} />
    </div>
  );
}

function followForm({ host, paths }: Drawing): ReadonlySignal<Form | undefined> {
  // A new array after every load, and the same one while time runs.
  const displays = computed(() => host.moment.value?.displays);
  return follow(() => {
    const [element, all, moment] = [host.selection.value, paths.value, displays.value && host.moment.peek()];
    return element && moment && (() => host.worker.form(element.display, all, moment));
  }, afterPicture);
}

function Row({ field, onSet }: FieldInputProps): JSX.Element {
  const { name, summary, unit, from, isOwn } = field;
  const notes = [unit && `In ${unit}.`, from && `From ${from}.`].filter(Boolean);
  return (
    <div class="property" title={[summary.replaceAll('`', ''), ...notes].join('\n')}>
      <span class={from ? 'clipped is-note' : 'clipped'}>{name}</span>
      <FieldInput field={field} onSet={onSet} />
      {unit && unit !== 'displays' && <small>{unit.split(' ')[0]}</small>}
      <IconButton
        icon={X}
        label={`Remove ${name}`}
        style={{ visibility: isOwn ? 'visible' : 'hidden' }}
        onClick={() => onSet(undefined)}
      />
    </div>
  );
}

/** Those that the selection hangs on. Each opens its own properties. */
function Bones({ drawing, names }: { drawing: Drawing; names: readonly string[] }): JSX.Element | null {
  if (names.length === 0) return null;
  return (
    <fieldset class="bone-links">
      <legend class="heading">Bones</legend>
      {names.map((path) => (
        <button
          key={path}
          type="button"
          class="link"
          onClick={() => drawing.select(drawing.displayName.peek()!, [path])}
        >
          {lastName(path)}
        </button>
      ))}
    </fieldset>
  );
}
