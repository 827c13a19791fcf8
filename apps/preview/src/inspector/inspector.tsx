import type { Inspection } from '@boresight/display';
import { computed } from '@preact/signals';
import { ExternalLink, Eye, X } from 'lucide';
import type { JSX } from 'preact';
import { openInOwnEditor } from '../code/place.ts';
import { PlaceLink } from '../code/place-link.tsx';
import { Crumbs } from '../drawing/crumbs.tsx';
import { Properties } from '../drawing/properties.tsx';
import { MacroTrail } from '../problems/problem-view.tsx';
import { follow } from '../project/follow.ts';
import { contents, opened } from '../project/project.ts';
import { afterPicture } from '../project/turns.ts';
import { worker } from '../project/worker.ts';
import { WrittenValues } from '../scripts/written-values.tsx';
import { lastName, selection } from '../state/shown.ts';
import { pin, select } from '../state/view.ts';
import { Icon, IconButton } from '../ui/icon.tsx';
import { notify } from '../ui/toasts.tsx';
import { drawing } from '../view/drawing.ts';
import { frame } from '../view/frame.ts';
import type { ElementRef } from '../worker/protocol.ts';
import { MaskButtons } from './element-row.tsx';
import './inspector.css';

const inspected = computed(() => frame.value?.inspected);

const origin = follow(() => {
  const element = selection.value;
  return element && contents.value && (() => worker.origin(element.display, element.path));
}, afterPicture);

/** The selected element: where it is written, its properties, what it reads, where its bones put it, and why it is hidden. */
export function Inspector(): JSX.Element | null {
  const element = selection.value;
  if (!element) return null;
  return (
    <section class="column" aria-label="Inspector">
      <header class="bar dock-bar inspector-head">
        <h2 class="clipped" title={element.path}>
          {lastName(element.path)}
        </h2>
        {origin.value && <span class="badge">{origin.value.type ?? 'group'}</span>}
        <span class="spacer" />
        <MaskButtons element={element} />
        <IconButton icon={X} label="Deselect" shortcut="Esc" onClick={() => select(undefined)} />
      </header>
      <div class="scroll inspector">
        <Crumbs drawing={drawing} element={element} />
        <Source />
        <Absence element={element} />
        <WrittenValues />
        <Properties drawing={drawing} />
        <Findings />
      </div>
    </section>
  );
}

function Source(): JSX.Element | null {
  if (!origin.value) return null;
  const { location, parentName } = origin.value;
  return (
    <div>
      <p class="row">
        <PlaceLink place={location} />
        {opened.value?.server && (
          <IconButton
            icon={ExternalLink}
            label="Open in my editor"
            onClick={() => openInOwnEditor(location)}
          />
        )}
      </p>
      <MacroTrail location={location} />
      {parentName && (
        <p class="muted">
          inherits from <code>{parentName}</code>
        </p>
      )}
    </div>
  );
}

function Absence({ element }: { element: ElementRef }): JSX.Element | null {
  if (!inspected.value) return origin.value ? null : <p class="muted">It is not in the config now.</p>;
  const { hiddenBy } = inspected.value;
  return hiddenBy ? <Hidden element={element} hiddenBy={hiddenBy} /> : null;
}

function Findings(): JSX.Element {
  const { values = [], chain = [] } = inspected.value ?? {};
  return (
    <>
      <Table title="Values" rows={values} />
      <Table
        title="Bone chain of the first point"
        rows={chain.map(({ label, x, y }, at) => [
          `${at + 1}\u2002${label}`,
          `${x.toFixed(4)}, ${y.toFixed(4)}`,
        ])}
      />
    </>
  );
}

function Table({ title, rows }: { title: string; rows: Inspection['values'] }): JSX.Element | null {
  if (rows.length === 0) return null;
  return (
    <div>
      <h3 class="heading">{title}</h3>
      <dl class="facts">
        {rows.map(([label, value], at) => (
          <div key={at}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

interface HiddenProps {
  readonly element: ElementRef;
  readonly hiddenBy: NonNullable<Inspection['hiddenBy']>;
}

function Hidden({ element, hiddenBy }: HiddenProps): JSX.Element {
  async function reveal(): Promise<void> {
    const additions = await worker.reveal(element, frame.value?.set ?? {});
    if (additions && Object.keys(additions).length > 0) pin(additions);
    else notify('No state was found that reveals it.');
  }

  return (
    <div class="hidden-by">
      <p>
        <strong>Not drawn</strong>
        {hiddenBy.element !== element.path && (
          <>
            {' because of '}
            <button type="button" class="link" onClick={() => select({ ...element, path: hiddenBy.element })}>
              {lastName(hiddenBy.element)}
            </button>
          </>
        )}
      </p>
      <p class="muted">{hiddenBy.reason}</p>
      <button type="button" class="button" onClick={reveal}>
        <Icon of={Eye} />
        Reveal it
      </button>
    </div>
  );
}
