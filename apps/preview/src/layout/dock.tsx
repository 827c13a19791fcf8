import type { ComponentChildren, JSX } from 'preact';
import { type DockState, type Panel, showPanel } from './docks.ts';

interface DockProps {
  readonly state: DockState;
  readonly panels: readonly Panel[];
  /** Buttons at the end of the tabs. */
  readonly children?: ComponentChildren;
}

const TAB_STEPS = new Map([
  ['ArrowLeft', -1],
  ['ArrowRight', 1],
]);

/** Tabs, and the panel that is in front. A closed dock shows its tabs alone. */
export function Dock({ state, panels, children }: DockProps): JSX.Element {
  const front = panels.find(({ title }) => title === state.front.value) ?? panels[0]!;
  const isOpen = state.isOpen.value;

  function stepThroughTabs(key: string, tabs: HTMLElement): void {
    const step = TAB_STEPS.get(key);
    if (!step) return;
    const next = (panels.indexOf(front) + step + panels.length) % panels.length;
    showPanel(state, panels[next]!.title);
    (tabs.children[next] as HTMLElement).focus();
  }

  return (
    <div class="column">
      <div class="bar dock-bar">
        <div
          class="tabs"
          role="tablist"
          onKeyDown={(event) => stepThroughTabs(event.key, event.currentTarget)}
        >
          {panels.map(({ title, Badge }) => (
            <button
              key={title}
              type="button"
              role="tab"
              aria-selected={isOpen && title === front.title}
              tabIndex={title === front.title ? 0 : -1}
              onClick={() => showPanel(state, title)}
            >
              {title}
              {Badge && <Badge />}
            </button>
          ))}
        </div>
        <span class="spacer" />
        {children}
      </div>
      {isOpen && (
        <div class="column" role="tabpanel" aria-label={front.title}>
          <front.Content />
        </div>
      )}
    </div>
  );
}
