import type { Scenario, Setting, Settings, Situation, State, Track } from '@boresight/display';
import { copyValue, parseValue, timeWithin } from '@boresight/display';
import { tracksOf } from './state-at.ts';

/** Keeps settings at the values of a situation. While only the time changes, it allocates nothing. */
export class Playhead {
  private set: State | undefined;
  private scenario: Scenario | undefined;
  private terrain: Situation['terrain'];
  private time = 0;
  private playing: { readonly track: Track; readonly setting: Setting }[] = [];

  constructor(private readonly settings: Settings) {}

  /** Tells whether a setting may have changed. States are immutable, so the same object means the same values. */
  seek(situation: Situation, timeSeconds: number): boolean {
    const { set, scenario, terrain } = situation;
    const time = scenario ? timeWithin(scenario, timeSeconds) : 0;
    if (set !== this.set || scenario !== this.scenario || terrain !== this.terrain) this.load(situation);
    else if (time === this.time) return false;

    this.time = time;
    for (let index = 0; index < this.playing.length; index++) {
      const { track, setting } = this.playing[index]!;
      const at = track.sample(setting, time);
      setting.rank = at < 0 ? 0 : track.times[at]!;
    }
    return true;
  }

  private load({ set, scenario, terrain }: Situation): void {
    const { settings } = this;
    this.set = set;
    this.scenario = scenario;
    this.terrain = terrain;
    settings.clear();

    let rank = scenario?.duration ?? 0;
    for (const [key, value] of Object.entries(set)) {
      const setting = settings.use(key);
      copyValue(setting, parseValue(value));
      setting.rank = ++rank;
    }
    this.playing = (scenario ? tracksOf(scenario, { set, terrain }) : [])
      .filter((track) => settings.get(track.key).text === undefined)
      .map((track) => ({ track, setting: settings.use(track.key) }));
  }
}
