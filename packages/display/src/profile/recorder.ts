import type { DrawList } from '@boresight/graphics';
import { type ProfileScope, sumScopes, timedScope } from './scope.ts';

interface Visit {
  readonly name: string;
  readonly conditions: number;
  readonly parent: Visit | undefined;
  readonly children: Visit[];
  readonly firstItem: number;
  readonly start: number;
  endItem: number;
  end: number;
}

/** Notes when a frame enters and leaves each group. Counting waits until `finish`, to stay out of the times. */
export class Recorder {
  private readonly timed: ProfileScope[] = [];
  private readonly visits: Visit[] = [];
  private open: Visit | undefined;

  constructor(
    private readonly list: DrawList,
    private readonly now: () => number,
  ) {}

  time(name: string, work: () => void, earlierMilliseconds = 0): void {
    const start = this.now();
    work();
    this.timed.push(timedScope(name, earlierMilliseconds + this.now() - start));
  }

  enter(name: string, conditions: number): void {
    const parent = this.open;
    const firstItem = this.list.itemCount;
    this.open = { name, conditions, parent, children: [], firstItem, endItem: 0, end: 0, start: this.now() };
    (parent?.children ?? this.visits).push(this.open);
  }

  leave(): void {
    const visit = this.open!;
    visit.end = this.now();
    visit.endItem = this.list.itemCount;
    this.open = visit.parent;
  }

  finish(): ProfileScope {
    return sumScopes('total', [...this.timed, ...this.visits.map((visit) => this.scopeOf(visit))]);
  }

  private scopeOf(visit: Visit): ProfileScope {
    const { items, pathStarts } = this.list;
    const children = visit.children.map((child) => this.scopeOf(child));
    const conditions = children.reduce((sum, child) => sum + child.counts.conditions, visit.conditions);
    const counts = { conditions, points: 0, texts: 0, textures: 0 };
    for (const { kind, texture, firstPath, pathCount } of items.slice(visit.firstItem, visit.endItem)) {
      counts.points += pathStarts[firstPath + pathCount]! - pathStarts[firstPath]!;
      if (kind === 'text') counts.texts++;
      if (kind === 'polygon' && texture !== null) counts.textures++;
    }
    return { name: visit.name, milliseconds: visit.end - visit.start, counts, children };
  }
}
