import { groupsOf } from '@boresight/base';
import { signal, useSignalEffect } from '@preact/signals';
import { Fragment, type JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { SearchBox } from '../ui/search-box.tsx';
import { seatOf, vehicleOf } from './places.ts';
import { type Entry, entries, isComparing, isSearchingPages, query } from './search.ts';
import { chooseEntry, isCurrent, SurfaceEntry } from './surface-entry.tsx';
import { Fold } from './tree-item.tsx';
import './finder.css';

/** Up to here, all rows fit the panel unfolded. */
const MOST_UNFOLDED_ENTRIES = 10;
const PILOT = 'Pilot';

/** What the user folded or unfolded, by vehicle or by vehicle and seat. A search has folds of its own. */
const folds = signal<Readonly<Record<string, boolean>>>({});

const foldKey = (...labels: string[]): string => JSON.stringify([query.value.trim(), ...labels]);

function foldOf(isOpenAtFirst: boolean, ...labels: string[]): { isOpen: boolean; onFold(to: boolean): void } {
  const key = foldKey(...labels);
  return {
    isOpen: folds.value[key] ?? (isOpenAtFirst || query.value.trim() !== ''),
    onFold: (isOpen) => (folds.value = { ...folds.peek(), [key]: isOpen }),
  };
}

/** A vehicle that has been shown stays open, so that choosing from another moves no row. */
function keepCurrentOpen(): void {
  const current = entries.value.find(isCurrent);
  if (current) folds.value = { [foldKey(vehicleOf(current.surface))]: true, ...folds.peek() };
}

export function DisplaysPanel(): JSX.Element {
  const tree = useRef<HTMLDivElement>(null);
  useSignalEffect(keepCurrentOpen);
  const vehicles = groupsOf(entries.value, ({ surface }) => vehicleOf(surface));

  function leaveSearch(event: KeyboardEvent): void {
    const [first] = entries.value;
    if (event.key === 'Enter' && first && query.value.trim() !== '') chooseEntry(first);
    else if (event.key === 'ArrowDown') tree.current!.querySelector<HTMLElement>('[role=treeitem]')?.focus();
    else return;
    event.preventDefault();
  }

  return (
    <>
      <div class="bar">
        <SearchBox label="Find a vehicle, display or page" query={query} onKeyDown={leaveSearch} />
      </div>
      <div ref={tree} class="scroll finder" role="tree" aria-label="Displays" aria-busy={isComparing.value}>
        {vehicles.map((owned, at) => (
          <Vehicle key={vehicleOf(owned[0]!.surface)} owned={owned} isFirst={at === 0} />
        ))}
        {vehicles.length === 0 && (
          <p class="empty">{isSearchingPages() ? 'Searching the pages…' : 'Nothing has that name.'}</p>
        )}
      </div>
    </>
  );
}

function Vehicle({ owned, isFirst }: { owned: readonly Entry[]; isFirst: boolean }): JSX.Element {
  const vehicle = vehicleOf(owned[0]!.surface);
  const fold = foldOf(entries.value.length <= MOST_UNFOLDED_ENTRIES || owned.some(isCurrent), vehicle);
  const seats = groupsOf(owned, ({ surface }) => seatOf(surface));
  const hasSeats = owned.some(({ surface }) => seatOf(surface) !== '');
  const rowsOf = (seated: readonly Entry[]): JSX.Element[] =>
    seated.map((entry) => <SurfaceEntry key={entry.surface.name} entry={entry} level={hasSeats ? 3 : 2} />);

  function seatRows(seated: readonly Entry[]): JSX.Element {
    const seat = seatOf(seated[0]!.surface);
    const seatFold = foldOf(true, vehicle, seat);
    return (
      <Fragment key={seat}>
        {hasSeats && <Fold level={2} label={seat || PILOT} count={seated.length} {...seatFold} />}
        {(seatFold.isOpen || !hasSeats) && rowsOf(seated)}
      </Fragment>
    );
  }

  return (
    <div role="none">
      <Fold level={1} class="vehicle" label={vehicle} count={owned.length} isTabStop={isFirst} {...fold} />
      {fold.isOpen && seats.map(seatRows)}
    </div>
  );
}
