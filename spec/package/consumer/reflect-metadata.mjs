// Loads the modules that the arguments name, in that order, and writes metadata after each.
class Note {}

for (const name of process.argv.slice(2)) {
  const { decorate, isRequired } = await import(name);
  Reflect.defineMetadata(name, 'kept', Note);
  if (!decorate) continue;
  Reflect.metadata('design:type', String)(Note.prototype, 'text');
  decorate(Note, { text: isRequired() });
}

// As a compiled class does it: through Reflect.decorate, which only the full module has.
const { Validated, safeParse } = await import('classvalid');
Reflect.decorate([Validated(), Reflect.metadata('design:type', Number)], Note.prototype, 'size', undefined);

const metadata = ['classvalid', 'reflect-metadata'].map((name) => Reflect.getMetadata(name, Note));
const issues = safeParse(Note, { text: 5, size: 'x' }).issues.map(({ path, code }) => [...path, code]);
console.log(JSON.stringify({ metadata, issues }));
