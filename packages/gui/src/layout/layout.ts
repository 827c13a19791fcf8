import { clamp } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import { isControlClass } from '../config/gui-class.ts';
import { type Member, membersOf } from '../config/members.ts';
import { ACTIVE_TEXT } from '../controls/active-text.ts';
import { GROUP } from '../controls/group.ts';
import { groupHoldsItself, pastLimit } from '../faults.ts';
import { DEEPEST_GROUP, MOST_CONTROLS, MOST_COPIES } from '../limits.ts';
import { type Created, createdControls } from '../state/created.ts';
import type { Assignment } from '../state/screen-state.ts';
import { pathOfSteps, Selector } from '../state/selector.ts';
import { ancestryOf, type Control, descendantsOf, takesFocus } from './control.ts';
import { type Copy, placeControl, placeDisplay } from './place.ts';
import type { Stage } from './stage.ts';

/** A display's controls in one state. */
export class Layout {
  readonly root: Control;
  /** In paint order, without the root. */
  controls: readonly Control[];
  private count = 0;
  private readonly created: ReadonlyMap<string, readonly Created[]>;

  constructor(readonly stage: Stage) {
    const { configClass, role } = stage.subject;
    this.created = createdControls(stage.state.exactAssignments, stage.config);
    this.root = placeDisplay(stage);
    if (role === 'control') this.addWithCopies(this.root, { configClass });
    else this.addMembers(this.root);
    this.controls = descendantsOf(this.root);
    for (const assignment of stage.state.assignments) this.createFromRootClass(assignment);
    if (role === 'dialog') this.giveFirstFocus();
  }

  at(path: string): Control | undefined {
    const wanted = path.toLowerCase();
    return [...this.controls, this.root].find((control) => control.path.toLowerCase() === wanted);
  }

  matching(selector: Selector): Control[] {
    return [this.root, ...this.controls].filter(({ steps }) => selector.matches(steps));
  }

  /** The shortest start of a state key that picks this control and no other. */
  selectorOf(control: Control): string {
    if (control === this.root) return control.name;
    const names = ancestryOf(control).map(({ name }) => name);
    const endings = names.slice(1).map((_, at) =>
      names
        .slice(0, at + 1)
        .reverse()
        .join('/'),
    );
    return endings.find((ending) => this.matching(new Selector(ending)).length === 1) ?? `/${control.path}`;
  }

  private addMembers(holder: Control): void {
    for (const member of membersOf(holder.configClass, this.stage.report)) this.addWithCopies(holder, member);
    for (const { configClass, number } of this.created.get(pathOfSteps(holder.steps)) ?? [])
      this.add(holder, { configClass }, { number, steps: 0 });
  }

  private addWithCopies(parent: Control, member: Member): void {
    const original = this.add(parent, member);
    if (original?.properties.override('copies') === undefined) return;
    const count = clamp(original.properties.number('copies'), 0, MOST_COPIES);
    for (let number = 1; number <= count; number++) this.add(parent, member, { number, steps: number });
  }

  private add(parent: Control, member: Member, copy?: Copy): Control | undefined {
    if (this.count >= MOST_CONTROLS) {
      if (this.count++ === MOST_CONTROLS)
        this.stage.report?.(pastLimit(member.configClass, MOST_CONTROLS, 'controls'));
      return undefined;
    }
    this.count++;
    const control = placeControl(this.stage, parent, member, copy);
    parent.children.push(control);
    if (control.kind === GROUP && this.mayOpen(control.configClass, parent, copy)) this.addMembers(control);
    return control;
  }

  private mayOpen(group: ConfigClass, parent: Control, copy: Copy | undefined): boolean {
    const around = ancestryOf(parent).filter((control) => control.parent);
    // A script may well create a group in another of its class.
    const holdsItself = !copy && around.some(({ configClass }) => configClass === group);
    if (holdsItself) this.stage.report?.(groupHoldsItself(group));
    else if (around.length >= DEEPEST_GROUP)
      this.stage.report?.(pastLimit(group, DEEPEST_GROUP, 'nested groups'));
    return !holdsItself && around.length < DEEPEST_GROUP;
  }

  /** As a script does with `ctrlCreate`: `Row.copies=3`, and `Row.in=List` for a group to hold them. */
  private createFromRootClass({ selector, property, value }: Assignment): void {
    if (property !== 'copies') return;
    const configClass = this.stage.config.child(selector.text);
    if (!configClass || !isControlClass(configClass) || this.matching(selector).length > 0) return;
    const parent = this.holderOfCopies(configClass);
    const count = clamp(this.stage.evaluator.evaluate(String(value)).value ?? 0, 0, MOST_COPIES);
    for (let number = 1; number <= count; number++)
      this.add(parent, { configClass }, { number, steps: number - 1 });
    this.controls = descendantsOf(this.root);
  }

  private holderOfCopies({ name }: ConfigClass): Control {
    const assignments = this.stage.state.assignmentsTo([{ name: name.toLowerCase() }]);
    const wanted = assignments.findLast(({ property }) => property === 'in');
    const found = wanted ? this.matching(new Selector(String(wanted.value))) : [];
    return found.find(({ kind }) => kind === GROUP) ?? this.root;
  }

  /** A dialog opens with the focus on its `default` button, or else on its first active text. */
  private giveFirstFocus(): void {
    if (this.controls.some(({ states }) => states.has('focused'))) return;
    const buttons = this.controls.filter(takesFocus);
    const first =
      buttons.find(({ properties }) => properties.number('default') !== 0) ??
      buttons.find(({ kind }) => kind === ACTIVE_TEXT);
    if (first && !first.states.has('normal')) first.states.add('focused');
  }
}
