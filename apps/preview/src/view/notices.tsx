import { useComputed } from '@preact/signals';
import { EyeOff, RotateCcw, TriangleAlert, X } from 'lucide';
import type { JSX } from 'preact';
import { isShapeName } from '../drawing/tools.ts';
import { docks, showPanel } from '../layout/docks.ts';
import { ProblemView } from '../problems/problem-view.tsx';
import { breakage, drawDespiteBreakage } from '../project/project.ts';
import { ScriptNotices } from '../scripts/notices.tsx';
import { runsScripts } from '../scripts/state.ts';
import { clearMasks, hasMasks } from '../state/masks.ts';
import { lastName, shownNames } from '../state/shown.ts';
import { unpin, view } from '../state/view.ts';
import { Busy, Empty } from '../ui/empty.tsx';
import { Icon, IconButton } from '../ui/icon.tsx';
import { drawing } from './drawing.ts';
import { frame } from './frame.ts';
import { isDialog, lastAction } from './operating.ts';

/** What the user must know about the picture, laid over it. */
export function Notices(): JSX.Element {
  const isWaiting = useComputed(() => !frame.value).value;
  const emptyBecause = useComputed(() => frame.value?.emptyBecause).value;
  const faults = useComputed(() => frame.value?.faults.join(' ')).value;
  const basis = useComputed(() => frame.value?.seat?.notes.join(' ') ?? frame.value?.worldBasis).value;
  return (
    <div class="layer notices">
      <Breakage />
      {faults && (
        <p class="notice row" role="alert">
          <span class="is-warning row">
            <Icon of={TriangleAlert} />
          </span>
          {faults}
        </p>
      )}
      {hasMasks.value && (
        <p class="notice row">
          <Icon of={EyeOff} />
          Some elements are hidden.
          <button type="button" class="link" onClick={clearMasks}>
            Show all
          </button>
        </p>
      )}
      <Action />
      <ScriptNotices />
      {isWaiting && <Busy />}
      {emptyBecause && !isShapeName(drawing.tool.value) && <WhyEmpty reason={emptyBecause} />}
      {basis && <p class="basis">{basis}</p>}
    </div>
  );
}

function Breakage(): JSX.Element | null {
  if (!breakage.value) return null;
  const { problem, canBeDrawn } = breakage.value;
  return (
    <div class="notice breakage" role="alert">
      <ProblemView problem={problem} />
      <footer class="row">
        <span class="muted spacer">This is the last good picture.</span>
        {canBeDrawn && (
          <button type="button" class="button" onClick={drawDespiteBreakage}>
            Draw it anyway
          </button>
        )}
      </footer>
    </div>
  );
}

function Action(): JSX.Element | null {
  const action = lastAction.value;
  if (!action || !shownNames.value.includes(action.element.display)) return null;
  return (
    <p class="notice row" role="status">
      {lastName(action.element.path)} would run{' '}
      <code class="clipped" title={action.text}>
        {action.text}
      </code>
      <IconButton icon={X} label="Dismiss" onClick={() => (lastAction.value = undefined)} />
    </p>
  );
}

function WhyEmpty({ reason }: { reason: string }): JSX.Element {
  const hiding = Object.keys(view.set.value).filter(
    (key) => /\.show$/i.test(key) && !Number(view.set.value[key]),
  );
  if (!isDialog.value || hiding.length === 0) return <NothingDrawn reason={reason} />;
  return (
    <div class="notice nothing-drawn">
      <Empty icon={RotateCcw} title="The dialog is closed">
        <button type="button" class="button" onClick={() => unpin(...hiding)}>
          Open it again
        </button>
      </Empty>
    </div>
  );
}

function NothingDrawn({ reason }: { reason: string }): JSX.Element {
  return (
    <div class="notice nothing-drawn">
      <Empty icon={EyeOff} title="Nothing shows in this state">
        <p>{reason}</p>
        {runsScripts.value ? (
          <p>
            The scripts have not lit it: a cold aircraft has dark screens. Start it by the mod's key bindings,
            a set-up or <code>--hold</code>.
          </p>
        ) : (
          <p>
            Choose a page, change a control, or pick something among the{' '}
            <button type="button" class="link" onClick={() => showPanel(docks.left, 'Elements')}>
              elements
            </button>{' '}
            and reveal it.
          </p>
        )}
      </Empty>
    </div>
  );
}
