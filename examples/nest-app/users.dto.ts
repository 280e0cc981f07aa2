import { PartialType, PickType, Validated, customAsync, isEmail, isIn, isInteger } from 'classvalid';
import { isRequired, lengthBetween, maxValue, minValue } from 'classvalid';
import { UsersService } from './users.service';

const ROLES = ['reader', 'editor'];

const isUnused = customAsync<string>(
  async (email, _, scope) => !(await scope.get(UsersService).hasEmail(email!)),
  'Is already registered',
);

export class CreateUser {
  @Validated(isRequired(), lengthBetween(2, 50), { examples: ['Ann'] }) name!: string;
  @Validated(isRequired(), isEmail(), isUnused) email!: string;
  @Validated(isIn(ROLES)) role: string = 'reader';
}

export class UpdateUser extends PartialType(PickType(CreateUser, ['name', 'role'])) {}

export class UserQuery {
  @Validated(isIn(ROLES)) role?: string;
  @Validated(isInteger(), minValue(1), maxValue(100)) limit: number = 20;
}

export class UserView extends CreateUser {
  @Validated(isRequired(), isInteger()) id!: number;
  @Validated(isRequired()) createdAt!: Date;
}
