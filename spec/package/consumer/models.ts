// One user's file, which must give the same results under every compiler.
import { each, isEmail, isIn, isInteger, isRequired, maxLength, minLength, minValue, nested } from 'classvalid';
import { Model, ModelValidator, parse, validate, Validated, ValidatedModel, ValidationException } from 'classvalid';
import type { Ref } from 'classvalid';

function outcome(work: () => unknown): unknown {
  try {
    return work();
  } catch (error) {
    return error instanceof ValidationException ? { refused: error.validations } : { threw: String(error) };
  }
}

class Person {
  @Validated(isRequired(), minLength(2, 'Too short')) name!: string;
  @Validated(each(minLength(1))) tags: string[] = ['new'];
}

class Employee extends Person {
  @Validated(maxLength(5, 'Too long')) override name = '';

  @Validated(isEmail('Upper decorator'))
  @Validated(minLength(9, 'Lower decorator'))
  email?: string;

  @Validated(nested(() => Team)) team?: Ref<Team>;
}

class Team {
  @Validated(isInteger(), minValue(1)) seats = 1;
  @Validated(each(nested(() => Employee))) members: Employee[] = [];

  @ModelValidator()
  hasRoom() {
    return this.members.length <= this.seats || { members: 'No seat is left' };
  }
}

class Note {
  @Validated(isRequired()) text!: string;
}

@Model()
class User extends ValidatedModel {
  @Validated(isRequired(), minLength(2, 'Too short')) name!: string;
  @Validated(isIn(['admin', 'user'], 'No such role')) role: string = 'user';
  @Validated(each(minLength(1, 'Empty'))) tags: string[] = [];
}

@Model()
class Admin extends User {
  @Validated(minValue(1, 'Too low')) level = 1;
}

@Model()
class Folder extends ValidatedModel {
  @Validated(isRequired()) title!: string;
  @Validated(each(nested(() => Folder))) children?: Folder[];

  static untitled() {
    return Folder.from({ title: 'Untitled' });
  }
}

function defineWrongly() {
  class Broken {
    @Validated(isRequired as never) title!: string;
  }
  return parse(Broken, {});
}

const team = parse(Team, { members: [{ name: ' Ann ', team: { seats: 3 } }] });
const user = new User({ name: ' Ann ' });
const admin = new Admin({ name: 'Bo', role: 'admin' });

const results = {
  inheritedRule: outcome(() => parse(Employee, { name: 'A' })),
  appendedRule: outcome(() => parse(Employee, { name: 'Annabel' })),
  parentUnchanged: parse(Person, { name: 'Annabel' }),
  upperDecorator: outcome(() => parse(Employee, { name: 'Ann', email: 'x' })),
  lowerDecorator: outcome(() => parse(Employee, { name: 'Ann', email: 'a@b.co' })),
  recursive: team,
  instances: [team instanceof Team, team.members[0] instanceof Employee, team.members[0]?.team instanceof Team],
  deepIssue: outcome(() => parse(Team, { members: [{ name: 'Ann', team: { members: [{ name: 'A' }] } }] })),
  modelValidator: outcome(() => parse(Team, { members: [{ name: 'Ann' }, { name: 'Bo' }] })),
  existingInstance: outcome(() => validate(Object.assign(new Employee(), { name: 'A' }))),
  designType: outcome(() => parse(Note, { text: 5 })),
  mistake: outcome(defineWrongly),
  created: structuredClone(user),
  createdWrongly: outcome(() => new User({ name: 'A', role: 'root' })),
  assignedWrongly: outcome(() => (user.name = 'A')),
  kept: user.name,
  assigned: ((user.name = ' Cy '), user.name),
  onDemand: user.validate(),
  onDemandWrongly: outcome(() => (user.tags.push(''), user.validate())),
  draft: outcome(() => new User().validate()),
  subclass: [{ ...admin }, admin instanceof User, Admin.name, Admin.from({ name: 'Di' }) instanceof Admin],
  namesItself: [
    outcome(() => new Folder({ title: 'A', children: [{}] })),
    new Folder({ title: 'A', children: [{ title: 'B' }] }).children?.[0] instanceof Folder,
    Folder.untitled() instanceof Folder,
  ],
  subclassCreatedWrongly: outcome(() => new Admin({ name: 'A', level: 0 })),
  subclassAssignedWrongly: [outcome(() => (admin.level = 0)), outcome(() => (admin.role = 'root'))],
};

console.log(JSON.stringify(results));
