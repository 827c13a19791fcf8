import { computed } from '@preact/signals';
import { X } from 'lucide';
import type { JSX } from 'preact';
import { stored } from '../state/stored.ts';
import { IconButton } from '../ui/icon.tsx';
import { CodeLine } from './code-line.tsx';
import type { RunControls } from './protocol.ts';
import { Section } from './section.tsx';

/** A line each. They last as long as the tab, and the project file keeps others for good. */
const kept = stored<string>('scripts.watches', '', 'sessionStorage');

export const ownWatches = computed(() => kept.value.split('\n').filter(Boolean));

function setWatches(lines: readonly string[]): void {
  kept.value = [...new Set(lines)].join('\n');
}

export function Watches({ watches }: Pick<RunControls, 'watches'>): JSX.Element {
  const own = ownWatches.value;
  return (
    <Section title="Watch">
      <dl>
        {watches.map(({ code, value, isFault }) => (
          <div key={code} class="script-watch">
            <dt class="clipped muted" title={code}>
              {code}
            </dt>
            <dd class={isFault ? 'is-error' : undefined}>{value}</dd>
            {own.includes(code) && (
              <IconButton
                icon={X}
                label={`Stop watching ${code}`}
                onClick={() => setWatches(own.filter((other) => other !== code))}
              />
            )}
          </div>
        ))}
      </dl>
      <CodeLine label="Watch a variable, or any SQF" onEnter={(code) => setWatches([...own, code])} />
    </Section>
  );
}
