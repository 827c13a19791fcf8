import { VariableHolder } from './namespace.ts';

/** The absent value of a type. Variables set on it are lost. */
class NullValue extends VariableHolder {
  constructor(
    readonly typeName: string,
    private readonly printed: string,
  ) {
    super();
  }

  override get isNull(): boolean {
    return true;
  }

  override overwrite(): void {}

  override includes(): boolean {
    return false;
  }

  toString(): string {
    return this.printed;
  }
}

/** By the commands that give them. */
export const NULLS = {
  objNull: new NullValue('OBJECT', '<NULL-object>'),
  grpNull: new NullValue('GROUP', '<NULL-group>'),
  controlNull: new NullValue('CONTROL', 'No control'),
  displayNull: new NullValue('DISPLAY', 'No display'),
  locationNull: new NullValue('LOCATION', 'No location'),
  scriptNull: new NullValue('SCRIPT', '<NULL-script>'),
  taskNull: new NullValue('TASK', 'No task'),
  teamMemberNull: new NullValue('TEAM_MEMBER', '<NULL - team member>'),
  diaryRecordNull: new NullValue('DIARY_RECORD', 'No diary record'),
} as const satisfies Record<string, VariableHolder>;
