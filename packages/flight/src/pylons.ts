import { once } from '@boresight/base';
import type { Setting, Settings } from '@boresight/display';
import { isNone } from '@boresight/display';
import type { Magazine, Vehicle } from '@boresight/parser';

/** What a magazine holds when its config is not at hand, as for those of the base game. */
const USUAL_ROUNDS = 4;

/** One pylon, counted from 1. Pinning one of its sources moves the others. */
export class Pylon {
  /** Found late, since that may read every magazine of the config. */
  private readonly standard: () => Magazine | undefined;
  private readonly standardName: string;
  private readonly loadout: Setting;
  private readonly pins: Readonly<Record<'empty' | 'spent' | 'rounds' | 'share', PylonPin>>;
  private named: { readonly name: string; readonly magazine: Magazine | undefined } | undefined;

  constructor(
    private readonly number: number,
    private readonly vehicle: Vehicle,
    icons: readonly string[],
    settings: Settings,
  ) {
    this.standard = once(() => vehicle.pylons[number - 1] ?? magazineWithIcon(vehicle, icons, number));
    this.standardName = `STORE ${number}`;
    this.loadout = settings.get(`pylon${number}`);
    const pin = (source: string): PylonPin => new PylonPin(settings, source, number);
    this.pins = {
      empty: pin('pylonEmpty'),
      spent: pin('pylonMagazineEmpty'),
      rounds: pin('pylonAmmo'),
      share: pin('pylonAmmoRelative'),
    };
  }

  get isEmpty(): boolean {
    const empty = this.pins.empty.setting;
    if (empty.isOn || isNone(this.loadout)) return true;
    return !this.isFitted && !empty.isOff && this.loadout.text === undefined;
  }

  get magazine(): Magazine | undefined {
    const name = this.loadout.word;
    if (this.isEmpty) return undefined;
    if (name === '') return this.standard();
    if (this.named?.name !== name) this.named = { name, magazine: this.vehicle.magazine(name) };
    return this.named.magazine;
  }

  get name(): string {
    if (this.isEmpty) return '';
    const { magazine } = this;
    return magazine?.displayName ?? magazine?.className ?? (this.loadout.text || this.standardName);
  }

  get shortName(): string {
    return this.magazine?.displayNameShort ?? this.name;
  }

  get rounds(): number {
    const { rounds, share, spent } = this.pins;
    const isSpent = this.isEmpty || spent.setting.isOn;
    return rounds.setting.or(Math.ceil(this.capacity * share.setting.or(isSpent ? 0 : 1)));
  }

  /** Of a full magazine. */
  get share(): number {
    return this.pins.share.setting.or(Math.min(this.rounds / this.capacity, 1));
  }

  /** False only beyond the last pylon of a vehicle that lists them: a gap may be a magazine that we lack. */
  private get isFitted(): boolean {
    const { length } = this.vehicle.pylons;
    return length === 0 || this.number <= length || this.standard() !== undefined;
  }

  private get capacity(): number {
    return this.magazine?.rounds || USUAL_ROUNDS;
  }
}

/** The pin of a pylon's source. One without a number, such as `pylonAmmo=0`, is for every pylon. */
export class PylonPin {
  private readonly own: Setting;
  private readonly shared: Setting;

  constructor(settings: Settings, source: string, number: number) {
    this.own = settings.get(`${source}${number}`);
    this.shared = settings.get(source);
  }

  get setting(): Setting {
    return this.own.text === undefined ? this.shared : this.own;
  }
}

function magazineWithIcon(vehicle: Vehicle, icons: readonly string[], pylon: number): Magazine | undefined {
  for (const icon of icons) {
    const [first] = vehicle.magazinesWithIcon(icon, pylon);
    if (first) return first;
  }
  return undefined;
}
