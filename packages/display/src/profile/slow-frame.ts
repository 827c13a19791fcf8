import { type ProfileScope, walkScopes } from './scope.ts';

export interface SlowFrameSearch {
  /** `total`, `sources`, `bones`, `draw`, or a group's path or any ending of it. `Draw` is not `draw`. */
  readonly scope: string;
  readonly thresholdMilliseconds: number;
  readonly durationSeconds: number;
  readonly framesPerSecond?: number;
}

/** The first frame in which a scope takes longer than the threshold. `profileAt` captures one frame. */
export function findSlowFrame(
  profileAt: (timeSeconds: number) => ProfileScope,
  { scope, thresholdMilliseconds, durationSeconds, framesPerSecond = 60 }: SlowFrameSearch,
): { readonly timeSeconds: number; readonly profile: ProfileScope } | undefined {
  for (let frame = 0; frame <= durationSeconds * framesPerSecond; frame++) {
    const timeSeconds = frame / framesPerSecond;
    const profile = profileAt(timeSeconds);
    for (const [{ name, milliseconds }] of walkScopes(profile)) {
      const isNamed = name === scope || name.toLowerCase().endsWith(`/${scope.toLowerCase()}`);
      if (isNamed && milliseconds > thresholdMilliseconds) return { timeSeconds, profile };
    }
  }
  return undefined;
}
