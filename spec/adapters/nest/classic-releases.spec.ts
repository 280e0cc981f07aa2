import { readFileSync } from 'node:fs';
import { habitsOf } from '../../../lib/adapters/nest/classic/releases';

const habits = (hidesTarget: boolean, isHardened: boolean, closesBuiltGaps: boolean) => ({
  hidesTarget,
  isHardened,
  closesBuiltGaps,
});

/** The text of the method, as `String(ValidationPipe.prototype.transform)` gives it. */
const transformIn = (home: string) =>
  /async transform\([^]*?\n {4}}/.exec(
    readFileSync(`${home}/node_modules/@nestjs/common/pipes/validation.pipe.js`, 'utf8'),
  )![0];

it.each([
  ['10.0.0', habits(false, false, false)],
  ['11.2.7', habits(false, false, false)],
  ['11.2.8', habits(true, false, false)],
  ['11.2.10', habits(true, true, false)],
  ['12.4.2', habits(true, false, false)],
  ['12.6.3', habits(true, true, false)],
  ['12.7.2', habits(true, true, true)],
])('knows what the pipe of Nest %s does', (version, expected) => {
  expect(habitsOf(version, '')).toEqual(expected);
});

it.each(['9.4.3', '10.5.0', '12.8.0', '13.0.0', '12.7.0-beta.1', undefined])('does not know Nest %s', (version) => {
  expect(habitsOf(version, transformIn('.'))).toBeUndefined();
});

it.each([
  ['11.2.99', 'spec/majors/nest-11'],
  ['12.7.99', '.'],
])('takes the later patch %s only with the transform that was tested', (version, home) => {
  expect(habitsOf(version, transformIn(home))).toBeDefined();
  expect(habitsOf(version, transformIn(home).replace('value', 'input'))).toBeUndefined();
});
