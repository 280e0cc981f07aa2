// An application that has moved, and has removed class-validator.
import 'reflect-metadata';
import { PartialType } from '@nestjs/mapped-types';
import { isDefined, isInteger } from 'classvalid';
import { Validated } from 'classvalid/classic';
import { ClassicArrayPipe, ClassicPipe } from 'classvalid/nest-classic';

class Moved {
  @Validated(isDefined(), isInteger()) id!: number;
}

const pipe = new ClassicPipe({ whitelist: true });
const argument = { type: 'body', metatype: Moved } as const;
const answers = [
  pipe.transform({ id: 1, extra: 2 }, argument),
  pipe.transform({ id: 'x' }, argument),
  pipe.transform(undefined, argument),
  new ClassicArrayPipe({ items: Moved }).transform([{}], argument),
].map((answer) => answer.catch((error) => error.getResponse().message));
const ways = [Moved, PartialType(Moved)].map((model) => pipe.explain(model).way);

void Promise.all(answers).then((settled) => console.log(JSON.stringify({ ways, answers: settled })));
