import { counted } from '@boresight/config';
import type { Page } from '@boresight/engine';
import { batch, computed, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { displays } from '../project/project.ts';
import { lastName, shownNames } from '../state/shown.ts';
import { view } from '../state/view.ts';
import { matches, SearchBox } from '../ui/search-box.tsx';
import { KIND_LABELS, ownersOf, type Surface } from './entries.ts';
import { PageGrid, PageList } from './page-list.tsx';
import { pagesOf, showDisplays, showPage } from './pages.ts';
import { Thumbnail } from './thumbnail.tsx';
import './finder.css';

const THUMBNAIL_SIDE = 112;
const MOST_PAGES_FOUND = 12;

const query = signal('');
const owners = computed(() => ownersOf(displays.value));

const isShown = ({ names }: Surface): boolean => names.some((name) => shownNames.value.includes(name));
const isNamed = ({ names, kind }: Surface): boolean =>
  matches(query.value, `${names.join(' ')} ${KIND_LABELS[kind]}`);

/** The pages that the query fits, where it does not fit the surface itself. Top ones first. */
function pagesFound(surface: Surface): Page[] {
  if (isNamed(surface)) return [];
  const fits = ({ name }: Page): boolean => matches(query.value, `${surface.names.join(' ')} ${name}`);
  const found = pagesOf(surface.names)?.filter(fits) ?? [];
  return found.filter(({ parent }) => !found.some(({ name }) => name === parent)).slice(0, MOST_PAGES_FOUND);
}

export function DisplaysPanel(): JSX.Element {
  const found = owners.value
    .map(({ label, surfaces }) => ({
      label,
      surfaces: surfaces.filter((surface) => isNamed(surface) || pagesFound(surface).length > 0),
    }))
    .filter(({ surfaces }) => surfaces.length > 0);
  const isSearching = found.length === 0 && !pagesOf(displays.value.map(({ name }) => name));

  return (
    <>
      <div class="bar">
        <SearchBox label="Find a vehicle, display or page" query={query} />
      </div>
      <nav class="scroll finder" aria-label="Displays">
        {found.map(({ label, surfaces }) => (
          <section key={label}>
            <h3 class="clipped" title={label}>
              {label}
            </h3>
            {surfaces.map((surface) => (
              <SurfaceEntry key={surface.names[0]} surface={surface} />
            ))}
          </section>
        ))}
        {found.length === 0 && (
          <p class="empty">{isSearching ? 'Searching the pages…' : 'Nothing has that name.'}</p>
        )}
      </nav>
    </>
  );
}

function SurfaceEntry({ surface }: { surface: Surface }): JSX.Element {
  const { label, kind, names } = surface;
  const isCurrent = isShown(surface);
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (isCurrent) button.current!.scrollIntoView({ block: 'nearest' });
  }, [isCurrent]);

  function showFound(page: Page): void {
    batch(() => {
      if (!isCurrent) showDisplays(names);
      showPage(page);
    });
  }

  return (
    <>
      <button
        ref={button}
        type="button"
        class="surface-entry"
        title={names.join('\n')}
        aria-current={isCurrent}
        onClick={() => showDisplays(names)}
      >
        <Thumbnail displays={names} side={THUMBNAIL_SIDE} />
        <span class="column">
          <span class="clipped">{label}</span>
          <small class="clipped">
            {KIND_LABELS[kind]}
            {names.length > 1 && `, ${counted(names.length, 'layer')}`}
          </small>
        </span>
      </button>
      {isCurrent && names.length > 1 && <Layers names={names} />}
      {!isNamed(surface) && <PageGrid displays={names} pages={pagesFound(surface)} onChoose={showFound} />}
      {isNamed(surface) && isCurrent && <PageList />}
    </>
  );
}

function Layers({ names }: { names: readonly string[] }): JSX.Element {
  const shown = shownNames.value;
  const toggle = (name: string): void => {
    view.displays.value = shown.includes(name) ? shown.filter((other) => other !== name) : [...shown, name];
  };
  return (
    <fieldset class="layers" aria-label="Layers">
      {names.map((name) => (
        <label key={name} class="row">
          <input
            type="checkbox"
            checked={shown.includes(name)}
            disabled={shown.length === 1 && shown[0] === name}
            onChange={() => toggle(name)}
          />
          <span class="clipped">{lastName(name)}</span>
        </label>
      ))}
    </fieldset>
  );
}
