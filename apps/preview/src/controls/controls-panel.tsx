import { groupsOf } from '@boresight/base';
import type { Input, State } from '@boresight/display';
import { computed, signal } from '@preact/signals';
import { Info, RotateCcw, SlidersHorizontal } from 'lucide';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { follow } from '../project/follow.ts';
import { afterTyping } from '../project/turns.ts';
import { worker } from '../project/worker.ts';
import { moment } from '../state/shown.ts';
import { valueIn, view } from '../state/view.ts';
import { Busy, Empty } from '../ui/empty.tsx';
import { Icon, IconButton } from '../ui/icon.tsx';
import { matches, SearchBox } from '../ui/search-box.tsx';
import { frame } from '../view/frame.ts';
import { Control } from './control.tsx';
import './controls.css';

const query = signal('');
const showsAll = signal(false);
/** While a slider is held, no control may come or go above it. */
const isHeld = signal(false);

const wantsAll = computed(() => showsAll.value || query.value !== '');
const guesses = computed(() => frame.value?.guesses.join(' '));

const readings = follow(() => {
  const [now, all] = [moment.value, wantsAll.value];
  return now && (() => worker.readings(now, all));
}, afterTyping);

/** Pinned keys stay in sight even where nothing reads them, so that they can be released. */
function withOtherPins(inputs: readonly Input[], pinned: State): Input[] {
  const listed = new Set(inputs.map(({ key }) => key.toLowerCase()));
  const others = Object.keys(pinned).filter((key) => !listed.has(key.toLowerCase()));
  const summary = 'Nothing that shows now reads this directly.';
  return [
    ...inputs,
    ...others.map((key): Input => ({ key, type: 'text', group: 'Also set', summary, readers: [] })),
  ];
}

function hold(): void {
  isHeld.value = true;
  for (const end of ['pointerup', 'pointercancel'])
    addEventListener(end, () => (isHeld.value = false), { once: true });
}

export function ControlsPanel(): JSX.Element {
  const pinned = view.set.value;
  const inputs = useRef<readonly Input[]>([]);
  if (!readings.value) return <Busy />;
  if (!isHeld.value) inputs.current = withOtherPins(readings.value.inputs, pinned);

  const { values } = readings.value;
  const found = inputs.current.filter(({ key, group, macros = [] }) =>
    matches(query.value, [key, group, ...macros].join(' ')),
  );
  return (
    <>
      <Filters canReset={Object.keys(pinned).length > 0} />
      <div
        class="scroll controls"
        onPointerDown={({ target }) => target instanceof HTMLInputElement && hold()}
      >
        {guesses.value && (
          <p class="guesses">
            <Icon of={Info} />
            {guesses.value}
          </p>
        )}
        {groupsOf(found, ({ group }) => group).map((group) => (
          <section key={group[0]!.group}>
            <h3 class="heading">{group[0]!.group}</h3>
            {group.map((input) => (
              <Control
                key={input.key}
                input={input}
                value={valueIn(pinned, input.key) ?? valueIn(values, input.key)}
                isPinned={valueIn(pinned, input.key) !== undefined}
              />
            ))}
          </section>
        ))}
        {found.length === 0 && (
          <Empty icon={SlidersHorizontal} title="No controls">
            <p>
              {query.value
                ? 'This display reads nothing of that name.'
                : 'Nothing that shows here reads a source.'}
            </p>
          </Empty>
        )}
      </div>
    </>
  );
}

function Filters({ canReset }: { canReset: boolean }): JSX.Element {
  return (
    <div class="bar">
      <SearchBox label="Find a source" query={query} />
      <button
        type="button"
        class="button quiet"
        title="Also list what only hidden groups read"
        aria-pressed={showsAll.value}
        onClick={() => (showsAll.value = !showsAll.value)}
      >
        All
      </button>
      <IconButton
        icon={RotateCcw}
        label="Reset all"
        disabled={!canReset}
        onClick={() => (view.set.value = {})}
      />
    </div>
  );
}
