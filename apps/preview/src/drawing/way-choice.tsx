import { counted } from '@boresight/base';
import type { Way } from '@boresight/language/edits';
import { X } from 'lucide';
import type { JSX } from 'preact';
import { lastName } from '../state/shown.ts';
import { IconButton } from '../ui/icon.tsx';
import type { Drawing } from './drawing.ts';
import type { Effects } from './protocol.ts';

/** Below this, the bar would cover the selection. */
const LOW_ON_DISPLAY = 0.8;
const MOST_NAMED = 2;

function listed(names: readonly string[]): string {
  const rest = names.length - MOST_NAMED;
  return new Intl.ListFormat('en-GB').format(
    rest > 1 ? [...names.slice(0, MOST_NAMED), `${rest} more`] : names,
  );
}

function titleOf({ kind, names }: Way): string {
  if (kind === 'here') return 'Change it here';
  return kind === 'expand' ? `Write ${listed(names)} out here` : `Change ${listed(names)}`;
}

function describe(effects: Effects, display: string | undefined): string {
  const own = effects.filter((one) => one.display === display);
  const names = own.map(({ path }) => path.replace(/^Draw\//, ''));
  const others = [...new Set(effects.map((one) => one.display))].filter((name) => name !== display);
  const elsewhere =
    others.length === 1 ? `the display ${lastName(others[0]!)}` : counted(others.length, 'other display');
  const parts = [...(names.length > 0 ? [listed(names)] : []), ...(others.length > 0 ? [elsewhere] : [])];
  return parts.length > 0 ? `Also changes ${parts.join(', and ')}` : 'Changes nothing else';
}

/** Where a value comes from a macro or a parent: the ways to write the last edit, and what else each changes. */
export function WayChoice({ drawing }: { drawing: Drawing }): JSX.Element | null {
  const edit = drawing.lastEdit.value;
  const ways = edit?.ways.value ?? [];
  if (!edit || ways.length === 0) return null;
  const [taken, effects] = [edit.taken.value, edit.sideEffects.value];
  // That vehicles share a display is not worth a question after every edit.
  const hasNews = effects.here?.some(({ display }) => display === drawing.displayName.value);
  if (!hasNews && ways.every(({ kind }) => kind === 'here')) return null;
  const isSelectionLow = (drawing.box.value?.[3] ?? 0) > LOW_ON_DISPLAY;

  const detailOf = (kind: Way['kind']): string => {
    const found = effects[kind];
    if (found) return describe(found, drawing.displayName.value);
    return kind === 'here' ? 'In its own text' : 'Finding what else it changes…';
  };
  return (
    <section
      class={isSelectionLow ? 'notice way-choice is-above' : 'notice way-choice'}
      aria-label="Where to write it"
    >
      {taken === undefined && (
        <p class="is-warning">Nothing is changed yet: a macro writes this, and has no argument for it.</p>
      )}
      <div class="row">
        {ways.map((way) => (
          <button
            key={way.kind}
            type="button"
            class="way"
            aria-pressed={way.kind === taken}
            onPointerEnter={() => (edit.considered.value = way.kind)}
            onPointerLeave={() => (edit.considered.value = undefined)}
            onClick={() => drawing.takeWay(edit, way.kind)}
          >
            <strong>{titleOf(way)}</strong>
            <span>{detailOf(way.kind)}</span>
          </button>
        ))}
        <IconButton icon={X} label="Dismiss" onClick={() => drawing.dismiss()} />
      </div>
    </section>
  );
}
