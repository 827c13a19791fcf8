import type { Rect } from '@boresight/display';
import { type DisplayEvent, mergeStates, type Reaction, type State } from '@boresight/display';
import { sectionsOf } from './controls/html.ts';
import { SHORTCUT_BUTTON, withinMargins } from './controls/shortcut-button.ts';
import { type Control, takesFocus } from './layout/control.ts';
import type { Layout } from './layout/layout.ts';
import type { LinkArea } from './paint/pen.ts';
import { contains, isEmpty, type Point, pointIn } from './rect.ts';
import { keyToChange } from './state/pages.ts';
import { type ControlState, wordsOf } from './state/settings.ts';
import { sectionNamed } from './text/html.ts';

/** OK and Cancel. The game closes the dialog itself, and runs nothing of theirs. */
const CLOSING_IDCS = [1, 2];
const ACTION_PROPERTIES = ['action', 'onButtonClick', 'url'];

/** Turns one event into a new state, given the layout and the links of the old one. */
export class Responder {
  private set: State;
  private action: Reaction['action'];
  private clicked: string | undefined;

  constructor(
    private readonly layout: Layout,
    private readonly links: readonly LinkArea[],
    set: State,
  ) {
    this.set = set;
  }

  respond(event: DisplayEvent): Reaction {
    const { root, stage } = this.layout;
    // The player cannot touch an overlay.
    if (stage.subject.role !== 'title' && !root.hiddenBy) this.handle(event);
    const { set, action, clicked } = this;
    return { set, ...(action && { action }), ...(clicked && { clicked }) };
  }

  private handle(event: DisplayEvent): void {
    if ('x' in event) this.handleMouse(event.type, pointIn(this.layout.root.rect, event.x, event.y));
    else if (event.type === 'leave') this.leave();
    else if (event.type === 'escape') this.close();
    else if (event.type === 'activate') this.click(this.holderOf('focused'));
    else this.moveFocus(event.type === 'next' ? 1 : -1);
  }

  private handleMouse(type: 'move' | 'press' | 'release', point: Point): void {
    const link = this.links.findLast(({ rect }) => contains(rect, point));
    const target = this.layout.controls.findLast(
      (control) => control === link?.control || isUnder(control, point),
    );
    const activeLink = target === link?.control ? link : undefined;
    this.give('hover', activeLink ? undefined : target);
    this.pointAt(activeLink);
    if (type === 'press' && target && takesFocus(target)) {
      this.give('focused', target);
      this.give('pressed', target);
    }
    if (type !== 'release') return;
    this.give('pressed', undefined);
    if (activeLink) this.follow(activeLink);
    else if (target?.states.has('pressed')) this.click(target);
  }

  private leave(): void {
    this.give('hover', undefined);
    this.give('pressed', undefined);
    this.pointAt(undefined);
  }

  private moveFocus(direction: 1 | -1): void {
    const buttons = this.layout.controls.filter(takesFocus);
    const at = buttons.findIndex(({ states }) => states.has('focused'));
    const next = at === -1 ? Math.min(direction, 0) : (at + direction) % buttons.length;
    this.give('focused', buttons.at(next));
  }

  private click(button: Control | undefined): void {
    if (!button || !takesFocus(button)) return;
    this.clicked = button.path;
    if (CLOSING_IDCS.includes(button.idc) && this.layout.stage.subject.role === 'dialog') {
      this.close();
      return;
    }
    const texts = ACTION_PROPERTIES.map((name) => button.properties.text(name)).filter(Boolean);
    if (texts.length > 0) this.action = { element: button.path, text: texts.join('\n') };
  }

  private close(): void {
    if (this.layout.stage.subject.role !== 'dialog') return;
    this.leave();
    this.assign(this.layout.root, 'show', 0);
  }

  private follow({ control, href }: LinkArea): void {
    if (!href.startsWith('#') || !sectionNamed(sectionsOf(control, this.layout.stage), href)) {
      this.action = { element: control.path, text: href };
      return;
    }
    this.pointAt(undefined);
    this.assign(control, 'section', href.slice(1));
    if (control.properties.number('scroll') !== 0) this.assign(control, 'scroll', 0);
  }

  private pointAt(link: LinkArea | undefined): void {
    if (link && link.control.properties.override('link') === link.href) return;
    const kept = Object.entries(this.set).filter(([key]) => !/\.link$/i.test(key));
    if (kept.length < Object.keys(this.set).length) this.set = Object.fromEntries(kept);
    if (link?.control.kind.settings.includes('link')) this.assign(link.control, 'link', link.href);
  }

  /** Takes a state from whichever control has it, and gives it to this one. */
  private give(state: ControlState, control: Control | undefined): void {
    if (this.holderOf(state) === control) return;
    const entries = Object.entries(this.set).flatMap(([key, value]) => {
      if (!/\.state$/i.test(key)) return [[key, value]];
      const words = wordsOf(value).filter((word) => word !== state);
      return words.length > 0 ? [[key, words.join('+')]] : [];
    });
    this.set = Object.fromEntries(entries);
    if (!control) return;
    const key = `${this.layout.selectorOf(control)}.state`;
    const held = Object.entries(this.set).find(([other]) => other.toLowerCase() === key.toLowerCase());
    this.set = mergeStates(this.set, { [key]: [...wordsOf(held?.[1] ?? ''), state].join('+') });
  }

  private assign(control: Control, setting: string, value: string | number): void {
    this.set = mergeStates(this.set, { [keyToChange(this.layout, control, setting)]: value });
  }

  private holderOf(state: ControlState): Control | undefined {
    return this.layout.controls.find(({ states }) => states.has(state));
  }
}

/** The mouse passes through whatever is neither a button nor has a tooltip. */
function isUnder(control: Control, point: Point): boolean {
  if (control.hiddenBy || !contains(control.clip, point) || !contains(hitZoneOf(control), point))
    return false;
  return control.kind.isButton === true || control.properties.text('tooltip') !== '';
}

function hitZoneOf({ kind, rect, properties }: Control): Rect {
  if (kind !== SHORTCUT_BUTTON) return rect;
  const zone = withinMargins(rect, properties.part('HitZone'));
  // Old configs give right = 1 and bottom = 1 to mean the whole button.
  return isEmpty(zone) ? rect : zone;
}
