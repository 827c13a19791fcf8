import { groupsOf } from '@boresight/base';
import { topPageOf } from '../cases/case-names.ts';
import { hashOf } from '../hash.ts';
import { causeTitle, placeOf } from './phrases.ts';
import { type Change, isAcceptable, type Report, type Result } from './report.ts';

/** Results that one edit seems to have brought about. Each result has one cause. */
export interface Cause {
  /** The same on every machine, for as long as these cases differ in these ways. */
  readonly id: string;
  /** Such as `hud.hpp:8, text SPEED to IAS`. */
  readonly title: string;
  readonly results: readonly Result[];
  /** The command that accepts these results and no others. */
  readonly accept: string | undefined;
}

/** A result with what it is grouped by. Notes and changes can be long, so `state` and `how` are hashes. */
interface Finding {
  readonly result: Result;
  readonly state: string;
  readonly places: readonly string[];
  readonly how: string;
}

const ID_DIGITS = 8;
/** The same change in more places than this is taken for one edit, to a macro or a shared file. */
const MOST_SEPARATE_EDITS = 3;
const OPACITY = /, [^,{}]+\}/g;

/**
 * Groups the results that did not pass. A picture cannot be accepted in part, so the cases that two edits
 * both reach are a cause of their own. Accepting one cause leaves the others, and their ids, as they are.
 */
export function causesOf({
  cases,
  commandLine,
  shard,
}: Pick<Report, 'cases' | 'commandLine' | 'shard'>): Cause[] {
  const findings = cases.filter(({ outcome }) => outcome !== 'passed').map(findingOf);
  const groups = new Groups();
  for (const { result, state, places, how } of findings) {
    groups.joinBy(result, hashOf(JSON.stringify([state, places])));
    for (const place of places) groups.joinBy(result, `${how} ${place}`);
  }
  const widespread = groupsOf(findings, ({ how }) => how).filter(
    (alike) => new Set(alike.map(({ result }) => groups.leaderOf(result))).size > MOST_SEPARATE_EDITS,
  );
  for (const { result, how } of widespread.flat()) groups.joinBy(result, how);

  const part = shard ? ` --shard ${shard.index}/${shard.count}` : '';
  return groupsOf(findings, ({ result }) => String(groups.leaderOf(result))).map((group) => {
    const results = group.map(({ result }) => result);
    const id = idOf(results);
    const accept =
      commandLine && results.every(isAcceptable) ? `${commandLine}${part} --accept ${id}` : undefined;
    return { id, title: causeTitle(results), results, accept };
  });
}

function findingOf(result: Result): Finding {
  const { outcome, settled, notes = [], source } = result;
  const state = hashOf(JSON.stringify([outcome, settled, notes, source]));
  return { result, state, places: placesOf(result), how: hashOf(JSON.stringify([state, waysOf(result)])) };
}

const distinct = (texts: readonly string[]): string[] => [...new Set(texts)].sort();

const placeOfChange = ({ element, kind, source }: Change): string =>
  `${source ? placeOf(source) : ''} ${element} ${kind}`;

/** Where it differs. One edit can move an element by another distance in each state. */
function placesOf(result: Result): string[] {
  if (result.outcome === 'new' || result.outcome === 'stale') return [topPageOf(result)];
  return distinct((result.changes ?? []).map(placeOfChange));
}

/** How it differs. One edit to a group or a bone reaches other elements on each page. */
function waysOf(result: Result): string[] {
  const ways = (result.changes ?? []).map((change) => {
    const { kind, detail, source } = change;
    if (kind === 'recoloured') return `${kind} ${withoutOpacity(detail)}`;
    return `${kind} ${detail || (source ? placeOf(source) : change.element)}`;
  });
  return distinct(ways);
}

/** Elements that share a colour seldom share their opacity. */
function withoutOpacity(detail: string): string {
  const [before, after] = detail.replace(OPACITY, '}').split(' to ');
  return before === after ? detail : `${before} to ${after}`;
}

/** Without lines, which other edits move, and without the pictures' bytes, which depend on Node's version. */
function idOf(results: readonly Result[]): string {
  const described = results.map(({ file, outcome, notes = [], changes = [] }) => [
    file.toLowerCase(),
    outcome,
    notes,
    changes.map(({ element, kind, detail }) => [element, kind, detail]),
  ]);
  return hashOf(JSON.stringify(described)).slice(0, ID_DIGITS);
}

/** Results that have a key in common are of one group, and so are their groups. */
class Groups {
  private readonly numbers = new Map<Result | string, number>();
  private readonly parents: number[] = [];

  joinBy(result: Result, key: string): void {
    this.parents[this.leaderOf(result)] = this.leaderOf(key);
  }

  leaderOf(member: Result | string): number {
    const { numbers, parents } = this;
    if (!numbers.has(member)) numbers.set(member, parents.push(parents.length) - 1);
    let at = numbers.get(member)!;
    while (parents[at] !== at) {
      parents[at] = parents[parents[at]!]!;
      at = parents[at]!;
    }
    return at;
  }
}
