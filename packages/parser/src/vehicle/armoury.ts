import type { ConfigClass } from '@boresight/config';
import { childAt, classesByName } from '../ancestry.ts';
import { parseDrawing } from '../parse.ts';
import type { Drawing } from '../scene.ts';
import type { Magazine, Weapon } from '../vehicle.ts';
import { namesIn } from './lists.ts';
import { weaponKindOf } from './weapon-kind.ts';

const armouries = new WeakMap<ConfigClass, Armoury>();

/** The weapons and magazines of a config, each read when it is first asked for. All its vehicles share them. */
export class Armoury {
  private readonly magazines = new Map<ConfigClass, Magazine>();
  private readonly magazinesByIcon = new Map<string, readonly Magazine[]>();
  private carriersOfIcons: Magazine[] | undefined;

  private constructor(private readonly root: ConfigClass) {}

  static of(root: ConfigClass): Armoury {
    if (!armouries.has(root)) armouries.set(root, new Armoury(root));
    return armouries.get(root)!;
  }

  /** `magazine` is what it is known to fire. Otherwise the first that it takes tells its kind. */
  weapon(className: string, magazine?: ConfigClass): Weapon {
    const weapon = childAt(this.root, ['CfgWeapons', className]);
    const fired = magazine ?? this.magazineClass(namesIn(weapon, 'magazines')[0] ?? '');
    const ammo = childAt(this.root, ['CfgAmmo', fired?.text('ammo') ?? '']);
    return {
      className: weapon?.name ?? className,
      displayName: weapon?.text('displayName'),
      kind: weaponKindOf(weapon, ammo),
    };
  }

  magazine(className: string): Magazine | undefined {
    const configClass = this.magazineClass(className);
    if (!configClass?.isDefined) return undefined;
    if (!this.magazines.has(configClass)) this.magazines.set(configClass, this.readMagazine(configClass));
    return this.magazines.get(configClass);
  }

  /** In config order, but blank icons last: mods give every magazine a blank for each icon that it lacks. */
  magazinesWithIcon(name: string): readonly Magazine[] {
    if (!this.magazinesByIcon.has(name)) this.magazinesByIcon.set(name, this.findMagazinesWithIcon(name));
    return this.magazinesByIcon.get(name)!;
  }

  private findMagazinesWithIcon(name: string): Magazine[] {
    this.carriersOfIcons ??= (this.root.child('CfgMagazines')?.ownClasses() ?? [])
      .filter((magazine) => magazine.child('mfdElements'))
      .flatMap((magazine) => this.magazine(magazine.name) ?? []);
    const isBlank = ({ className }: Magazine): boolean =>
      !childAt(this.magazineClass(className), ['mfdElements', name, 'Draw'])?.ownClasses().length;
    return this.carriersOfIcons
      .filter(({ iconNames }) => iconNames.includes(name.toLowerCase()))
      .sort((a, b) => Number(isBlank(a)) - Number(isBlank(b)));
  }

  /** In lower case. */
  hardpointsOf({ className }: Magazine): string[] {
    return namesIn(this.magazineClass(className), 'hardpoints').map((name) => name.toLowerCase());
  }

  private magazineClass(className: string): ConfigClass | undefined {
    return childAt(this.root, ['CfgMagazines', className]);
  }

  private readMagazine(magazine: ConfigClass): Magazine {
    const weaponName = magazine.text('pylonWeapon');
    const iconClasses = new Map(
      [...classesByName(magazine.child('mfdElements'))].filter(([, icon]) => icon.isDefined),
    );
    const icons = new Map<string, Drawing>();
    return {
      className: magazine.name,
      displayName: magazine.text('displayName'),
      displayNameShort: magazine.text('displayNameShort'),
      displayNameMfdFormat: magazine.text('displayNameMFDFormat'),
      rounds: magazine.number('count'),
      weapon: weaponName ? this.weapon(weaponName, magazine) : undefined,
      iconNames: [...iconClasses.keys()],
      icon(name, font) {
        const iconClass = iconClasses.get(name.toLowerCase());
        if (!iconClass) return undefined;
        const key = `${iconClass.name}/${font}`;
        if (!icons.has(key)) icons.set(key, parseDrawing(iconClass, font).drawing);
        return icons.get(key);
      },
    };
  }
}
