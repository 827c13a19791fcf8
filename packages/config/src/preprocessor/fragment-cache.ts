import type { Fragment } from './fragment.ts';
import { isSameSource, type SourceFile } from './source.ts';

/** A file that differs at every include, as one that counts does, is not worth searching further for. */
const MOST_VARIANTS = 16;
/** How many other expansions of a file are searched for work to take over: two screens, before and after a save. */
export const MOST_PRECEDENTS = 4;
/** How many times a config may be read again without a fragment before that is dropped. */
const SPARE_READS = 2;
/** Configs that are no longer read let go of their fragments once this many others have been. */
const MOST_CONFIGS = 1024;

/** Expanded files by path. A fragment stays for as long as a recent read of some config used it. */
export class FragmentCache {
  private readonly variantsByFile = new Map<string, Fragment[]>();
  private readonly readsByConfig = new Map<string, ReadonlySet<Fragment>[]>();
  private readonly useCounts = new Map<Fragment, number>();

  expansionsOf(file: string): readonly Fragment[] {
    return this.variantsByFile.get(file) ?? [];
  }

  variantsOf(source: SourceFile): Fragment[] {
    return this.expansionsOf(source.file).filter((variant) => isSameSource(variant.source, source));
  }

  add(fragment: Fragment): void {
    const variants = this.variantsByFile.get(fragment.source.file) ?? [];
    this.variantsByFile.set(fragment.source.file, [fragment, ...variants.slice(0, MOST_VARIANTS - 1)]);
  }

  /** Takes note of what one read of a config used, and drops what no recent read did. */
  retain(config: string, used: ReadonlySet<Fragment>): void {
    for (const fragment of used) this.useCounts.set(fragment, (this.useCounts.get(fragment) ?? 0) + 1);
    const reads = [used, ...(this.readsByConfig.get(config) ?? [])];
    this.release(reads.splice(SPARE_READS));
    this.readsByConfig.delete(config);
    this.readsByConfig.set(config, reads);
    for (const [oldest, itsReads] of this.readsByConfig) {
      if (this.readsByConfig.size <= MOST_CONFIGS) break;
      this.readsByConfig.delete(oldest);
      this.release(itsReads);
    }
  }

  private release(reads: readonly ReadonlySet<Fragment>[]): void {
    for (const fragment of reads.flatMap((read) => [...read])) {
      const count = this.useCounts.get(fragment)! - 1;
      if (count > 0) this.useCounts.set(fragment, count);
      else this.drop(fragment);
    }
  }

  private drop(fragment: Fragment): void {
    this.useCounts.delete(fragment);
    const { file } = fragment.source;
    const others = this.variantsByFile.get(file)?.filter((variant) => variant !== fragment) ?? [];
    if (others.length > 0) this.variantsByFile.set(file, others);
    else this.variantsByFile.delete(file);
  }
}
