import { LIMITS, LimitExceeded } from '../limits.ts';
import { includeCycle, missingInclude, replacedInclude } from './faults.ts';
import { FileScanner, type ScanHost } from './file-scanner.ts';
import type { Cost, Fragment, IncludeEvent, MacroEvent, Resolution } from './fragment.ts';
import { FragmentBuilder } from './fragment-builder.ts';
import { type FragmentCache, MOST_PRECEDENTS } from './fragment-cache.ts';
import { isSameDefinition, type Macro, type Slot } from './macro.ts';
import type { Site } from './source.ts';
import { type IncludeHost, isSameSource, MISSING_FILE, type SourceFile } from './source.ts';
import type { Syntax } from './template.ts';

const RESOURCES = ['characters', 'steps', 'includes'] as const;
const CONDITIONAL = /#[ \t]*if/;

/** The slots that a replay has written, with what they held. */
type Overwritten = [Slot, Macro | undefined][];

/** One run of the preprocessor over a config and all that it includes. */
export class ConfigExpansion implements ScanHost {
  readonly used = new Set<Fragment>();
  private readonly spent: Cost = { characters: 0, steps: 0, includes: 0 };
  private readonly openFiles: string[] = [];
  private readonly resolutions = new Map<string, Map<string, Resolution>>();
  /** Those that include a file that has changed, however deeply. No state of the macros makes them fit. */
  private readonly outdated = new Set<Fragment>();
  /** What a file gives inside a cycle depends on the way to it, so none of it is kept. */
  private reentries = 0;

  constructor(
    private readonly host: IncludeHost,
    private readonly syntax: Syntax,
    private readonly cache: FragmentCache,
  ) {}

  expand(source: SourceFile): Fragment {
    return this.cache.variantsOf(source).find((variant) => this.reuses(variant)) ?? this.scan(source);
  }

  spend(resource: keyof Cost, amount: number): void {
    this.spent[resource] += amount;
    if (this.spent[resource] > LIMITS[resource].most) throw new LimitExceeded(LIMITS[resource]);
  }

  hasRoomFor(cost: Partial<Cost>): boolean {
    return RESOURCES.every(
      (resource) => this.spent[resource] + (cost[resource] ?? 0) <= LIMITS[resource].most,
    );
  }

  hasInclude(builder: FragmentBuilder, path: string): boolean {
    const resolution = this.resolve(builder.source, path);
    builder.noteInclude({ kind: 'include', path, resolution, fragment: undefined });
    return resolution.source !== undefined && !resolution.isStandIn;
  }

  include(builder: FragmentBuilder, path: string, { start, end }: Site): void {
    this.spend('includes', 1);
    if (this.openFiles.length > LIMITS.includeDepth.most) throw new LimitExceeded(LIMITS.includeDepth);
    const resolution = this.resolve(builder.source, path);
    const { source, isStandIn } = resolution;
    if (isStandIn) builder.report(replacedInclude(path), start, end);
    if (!source) builder.report(missingInclude(path), start, end);
    const cycle = source && this.cycleThrough(source);
    if (cycle) builder.report(includeCycle(cycle), start, end);
    const fragment = cycle ? undefined : this.expand(source ?? MISSING_FILE);
    builder.noteInclude({ kind: 'include', path, resolution, fragment });
  }

  private cycleThrough({ file, text }: SourceFile): string[] | undefined {
    const first = this.openFiles.indexOf(file);
    if (first < 0) return undefined;
    this.reentries++;
    // Headers that include each other are sound if they have guards, so such a file gets a second turn.
    const last = this.openFiles.lastIndexOf(file);
    return first === last && CONDITIONAL.test(text) ? undefined : [...this.openFiles.slice(last), file];
  }

  private resolve(from: SourceFile, path: string): Resolution {
    const byPath = this.resolutions.get(from.file) ?? new Map<string, Resolution>();
    let resolution = byPath.get(path);
    if (!resolution) {
      const found = this.host.resolveInclude(from, path);
      const source = found ?? this.host.onMissingInclude?.(from, path);
      resolution = { source, isStandIn: source !== found };
      this.resolutions.set(from.file, byPath.set(path, resolution));
    }
    return resolution;
  }

  private scan(source: SourceFile): Fragment {
    const { spent, reentries } = this;
    const cost = { ...spent };
    const builder = new FragmentBuilder(source, this.syntax);
    this.openFiles.push(source.file);
    new FileScanner(builder, this, this.cache.expansionsOf(source.file).slice(0, MOST_PRECEDENTS)).scan();
    this.openFiles.pop();
    for (const resource of RESOURCES) cost[resource] = spent[resource] - cost[resource];
    const fragment = builder.build(cost);
    if (reentries === this.reentries) this.cache.add(fragment);
    this.used.add(fragment);
    return fragment;
  }

  /** If expanding the file now would give this fragment again, does to the macros what that would do. */
  private reuses(fragment: Fragment): boolean {
    const { cost } = fragment;
    if (!this.hasRoomFor(cost)) return false;
    const overwritten: Overwritten = [];
    if (this.replays(fragment, this.openFiles.length + 1, overwritten)) {
      for (const resource of RESOURCES) this.spend(resource, cost[resource]);
      return true;
    }
    for (const [slot, macro] of overwritten.reverse()) slot.macro = macro;
    return false;
  }

  private replays(fragment: Fragment, depth: number, overwritten: Overwritten): boolean {
    if (this.outdated.has(fragment)) return false;
    const moved: [MacroEvent, Macro | undefined][] = [];
    for (const event of fragment.events) {
      if (event.kind === 'include') {
        if (!this.replaysInclude(fragment, event, depth, overwritten)) return false;
      } else if (event.kind === 'write') {
        overwritten.push([event.slot, event.slot.macro]);
        event.slot.macro = event.macro;
      } else if (event.macro !== event.slot.macro) {
        if (!isSameDefinition(event.macro, event.slot.macro)) return false;
        moved.push([event, event.slot.macro]);
      }
    }
    // Macro trails must lead to where the definitions stand now: those of the fragment's first use in this run.
    if (!this.used.has(fragment)) for (const [event, macro] of moved) event.macro = macro;
    this.used.add(fragment);
    return true;
  }

  private replaysInclude(
    outer: Fragment,
    event: IncludeEvent,
    depth: number,
    overwritten: Overwritten,
  ): boolean {
    if (depth > LIMITS.includeDepth.most) return false;
    const { path, resolution, fragment } = event;
    const { source, isStandIn } = this.resolve(outer.source, path);
    if (source && this.openFiles.includes(source.file)) return false;
    const isSameFile = isStandIn === resolution.isStandIn && isSameSource(source, resolution.source);
    if (isSameFile && (!fragment || this.replays(fragment, depth + 1, overwritten))) return true;
    if (!isSameFile || this.outdated.has(fragment!)) this.outdated.add(outer);
    return false;
  }
}
