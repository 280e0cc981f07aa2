// Prints the verdicts on JSON that would not fit in the heap once parsed.
import { isList, parseJson, parseJsonAsync, decorate, ValidatedModel } from 'classvalid';
import { verdictOf } from './routes.mjs';

const Box = decorate(class extends ValidatedModel {}, { value: [isList()] });
const MIB = 1024 * 1024;
const verdicts = [];
for (const [size, fill] of [
  [64 * MIB + 1, ' '],
  [48 * MIB, '{},'],
  [48 * MIB, '['],
]) {
  const bytes = Buffer.alloc(size, fill).fill('[', 0, 3);
  const calls = [() => parseJson(Box, bytes), () => parseJsonAsync(Box, bytes), () => Box.fromJson(bytes.toString())];
  for (const call of calls) verdicts.push(await verdictOf(call));
}
console.log(JSON.stringify(verdicts));
