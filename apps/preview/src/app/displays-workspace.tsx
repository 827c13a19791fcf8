import { useComputed } from '@preact/signals';
import { ChevronDown, ChevronUp, FileSearch, PanelBottom, PanelLeft } from 'lucide';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { CaptureBar } from '../capture/capture-bar.tsx';
import { WithTools } from '../drawing/with-tools.tsx';
import { Dock } from '../layout/dock.tsx';
import { docks, isBottomAside, toggleDock } from '../layout/docks.ts';
import { Pane } from '../layout/pane.tsx';
import { isFolderUnused, UnusedFolder } from '../new-project/new-actions.tsx';
import { Transport } from '../playback/transport.tsx';
import { ProblemView } from '../problems/problem-view.tsx';
import { breakage, displays, opened, progress } from '../project/project.ts';
import { OpenButtons, StartScreen } from '../start/start-screen.tsx';
import { isCockpit, selection, shownNames } from '../state/shown.ts';
import { Busy, Empty } from '../ui/empty.tsx';
import { IconButton } from '../ui/icon.tsx';
import { lazy } from '../ui/lazy.tsx';
import { drawing } from '../view/drawing.ts';
import { Stage } from '../view/stage.tsx';
import { Toolbar } from '../view/toolbar.tsx';
import { Inspector, PANELS } from './panels.ts';
import { listenToShortcuts } from './shortcuts.tsx';

const CockpitView = lazy(async () => (await import('../cockpit/cockpit-view.tsx')).CockpitView);

export function DisplaysWorkspace(): JSX.Element {
  const hasPicture = useComputed(() => shownNames.value.length > 0).value;
  const hasDisplays = useComputed(() => displays.value.length > 0).value;
  if (progress.value !== undefined) return <Opening />;
  if (isFolderUnused.value) return <UnusedFolder />;
  if (hasDisplays && !hasPicture) return <StartScreen />;
  const hasLeft = hasPicture && docks.left.isOpen.value;
  const isAside = hasPicture && docks.bottom.isOpen.value && isBottomAside.value;

  return (
    <div class="workbench">
      {(hasLeft || isAside) && <LeftPane hasLeft={hasLeft} isAside={isAside} />}
      <main class="column">
        {hasPicture ? <View /> : <NoDisplays />}
        {!isAside && (
          <Pane side="bottom" state={docks.bottom}>
            <BottomDock />
          </Pane>
        )}
      </main>
      {hasPicture && docks.right.isOpen.value && <RightPane />}
    </div>
  );
}

function Opening(): JSX.Element {
  return (
    <Busy>
      <strong>Opening {opened.value?.name}</strong>
      <p>{progress}</p>
    </Busy>
  );
}

function View(): JSX.Element {
  useEffect(listenToShortcuts, []);
  return (
    <div class="column">
      {isCockpit.value ? (
        <CockpitView />
      ) : (
        <>
          <Toolbar />
          <CaptureBar />
          <WithTools drawing={drawing}>
            <Stage />
          </WithTools>
        </>
      )}
      <Transport />
    </div>
  );
}

function NoDisplays(): JSX.Element {
  const { name } = opened.value!;
  return (
    <div class="column scroll">
      <Empty
        icon={FileSearch}
        title={breakage.value ? `${name} could not be opened` : `No display was found in ${name}`}
      >
        {breakage.value ? (
          <ProblemView problem={breakage.value.problem} />
        ) : (
          <p>
            A display is a class in a <code>class MFD</code> or in <code>RscTitles</code>, a dialog, or a file
            with <code>class Draw</code>. If there should be one, Problems below may say why it was not read.
          </p>
        )}
        <OpenButtons />
      </Empty>
    </div>
  );
}

function LeftPane({ hasLeft, isAside }: { hasLeft: boolean; isAside: boolean }): JSX.Element {
  return (
    <Pane side="left" state={isAside ? docks.aside : docks.left}>
      {hasLeft ? <Dock state={docks.left} panels={PANELS.left} /> : <BottomDock />}
      {hasLeft && isAside && (
        <Pane side="bottom" state={docks.underLeft}>
          <BottomDock />
        </Pane>
      )}
    </Pane>
  );
}

function BottomDock(): JSX.Element {
  const isOpen = docks.bottom.isOpen.value;
  return (
    <Dock state={docks.bottom} panels={PANELS.bottom}>
      {isOpen && (
        <IconButton
          icon={isBottomAside.value ? PanelBottom : PanelLeft}
          label={`Put this panel ${isBottomAside.value ? 'under' : 'beside'} the picture`}
          onClick={() => (isBottomAside.value = !isBottomAside.value)}
        />
      )}
      <IconButton
        icon={isOpen ? ChevronDown : ChevronUp}
        label={isOpen ? 'Close the bottom panel' : 'Open the bottom panel'}
        onClick={() => toggleDock(docks.bottom)}
      />
    </Dock>
  );
}

function RightPane(): JSX.Element {
  return (
    <Pane side="right" state={docks.right}>
      <Dock state={docks.right} panels={PANELS.right} />
      {selection.value && (
        <Pane side="bottom" state={docks.inspector}>
          <Inspector />
        </Pane>
      )}
    </Pane>
  );
}
