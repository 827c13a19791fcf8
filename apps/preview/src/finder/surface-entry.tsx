import { counted } from '@boresight/base';
import type { Page } from '@boresight/display';
import { batch, useSignal } from '@preact/signals';
import { Square, SquareCheck } from 'lucide';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { lastName, shownNames, shownSurface } from '../state/shown.ts';
import { changeView } from '../state/view.ts';
import { Icon } from '../ui/icon.tsx';
import type { SurfaceSummary } from '../worker/protocol.ts';
import { PageGrid, PageList } from './page-list.tsx';
import { showPage, showSurface } from './pages.ts';
import { KIND_LABELS, placeLabel } from './places.ts';
import type { Entry } from './search.ts';
import { Thumbnail } from './thumbnail.tsx';
import { Fold, TreeItem } from './tree-item.tsx';

const THUMBNAIL_SIDE = 112;

export const isCurrent = ({ alike }: Entry): boolean => alike.some((one) => one === shownSurface.value);

/** Shows its surface, on a page that the search found if there is one. */
export function chooseEntry({ surface, pagesFound }: Entry, page = pagesFound[0]?.pages[0]): void {
  batch(() => {
    if (surface !== shownSurface.value) showSurface(surface);
    if (page) showPage(page);
  });
}

export function SurfaceEntry({ entry, level }: { entry: Entry; level: number }): JSX.Element {
  const { surface, alike, pagesFound } = entry;
  const { label, kind, displays } = surface;
  const isShown = isCurrent(entry);
  const isFolded = useSignal(false);
  const hasDetails = isShown && pagesFound.length === 0;
  const others = alike.filter((other) => other !== surface);
  const rows = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isShown) rows.current!.firstElementChild!.scrollIntoView({ block: 'nearest' });
  }, [isShown, alike.length]);

  function choose(page?: Page): void {
    isFolded.value = false;
    chooseEntry(entry, page);
  }

  return (
    <div ref={rows} role="none">
      <TreeItem
        level={level}
        class="surface-entry"
        label={label}
        title={[...displays, ...others.map((other) => `Also on ${placeLabel(other)}`)].join('\n')}
        isSelected={isShown}
        isTabStop={isShown}
        isOpen={hasDetails ? !isFolded.value : undefined}
        onFold={(isOpen) => (isFolded.value = !isOpen)}
        onChoose={() => choose()}
      >
        <Thumbnail displays={displays} side={THUMBNAIL_SIDE} />
        <span class="column">
          <span class="clipped">{label}</span>
          <small class="clipped">
            {KIND_LABELS[kind]}
            {displays.length > 1 && `, ${counted(displays.length, 'layer')}`}
          </small>
          {others.length > 0 && <small class="clipped">Also on {elsewhere(surface, others)}</small>}
        </span>
      </TreeItem>
      {pagesFound.length > 0 && (
        <PageGrid level={level + 1} displays={displays} bands={pagesFound} onChoose={choose} />
      )}
      {hasDetails && !isFolded.value && (
        <>
          {others.length > 0 && <Places level={level + 1} alike={alike} />}
          {displays.length > 1 && <Layers level={level + 1} surface={shownSurface.value!} />}
          <PageList level={level + 1} />
        </>
      )}
    </div>
  );
}

/** The one other place, without the vehicle if that is the same, or else how many there are. */
function elsewhere({ place }: SurfaceSummary, others: readonly SurfaceSummary[]): string {
  const [only] = others;
  if (!only || others.length > 1) return `${others.length} others`;
  return only.place[0] === place[0] && only.place.length > 1 ? only.place.at(-1)! : placeLabel(only);
}

/** The look is the same on each, but the vehicle's weapons and the class to edit are not. */
function Places({ level, alike }: { level: number; alike: readonly SurfaceSummary[] }): JSX.Element {
  const isOpen = useSignal(false);
  const onFold = (to: boolean): boolean => (isOpen.value = to);
  return (
    <>
      <Fold
        level={level}
        label="Vehicles and seats"
        count={alike.length}
        isOpen={isOpen.value}
        onFold={onFold}
      />
      {isOpen.value &&
        alike.map((surface) => (
          <TreeItem
            key={surface.name}
            level={level + 1}
            class="tree-row"
            label={placeLabel(surface)}
            title={surface.name}
            isSelected={surface === shownSurface.value}
            onChoose={() => changeView({ surface: surface.name, displays: [], selection: undefined })}
          >
            <span class="clipped">{placeLabel(surface)}</span>
          </TreeItem>
        ))}
    </>
  );
}

function Layers({ level, surface }: { level: number; surface: SurfaceSummary }): JSX.Element {
  const shown = shownNames.value;

  function toggle(name: string): void {
    const displays = shown.includes(name) ? shown.filter((other) => other !== name) : [...shown, name];
    if (displays.length === 0) return;
    const isWhole = displays.toSorted().join() === surface.displays.toSorted().join();
    changeView(isWhole ? { surface: surface.name, displays: [] } : { surface: undefined, displays });
  }

  return (
    <>
      {surface.displays.map((name) => (
        <TreeItem
          key={name}
          level={level}
          class="tree-row"
          label={`Layer ${lastName(name)}`}
          isChecked={shown.includes(name)}
          onChoose={() => toggle(name)}
        >
          <Icon of={shown.includes(name) ? SquareCheck : Square} size={12} />
          <span class="clipped">{lastName(name)}</span>
        </TreeItem>
      ))}
    </>
  );
}
