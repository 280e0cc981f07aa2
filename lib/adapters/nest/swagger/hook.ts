/** Gives what Swagger is to see in place of `stored`. */
export type Answer = (stored: never, target: object, property: string) => unknown;

const HOOKED = Symbol.for('classvalid.nest.swagger');

/** What Swagger asks first of a controller, and of a class. */
const OPENINGS: readonly unknown[] = ['swagger/apiExcludeController', 'swagger/apiExtraModels'];

// Swagger's decorators read the same keys, on a class that is half defined, and would store what they were told.
// So answers are given only while a document is being made, which is synchronous work.
let isScanning = false;
/** An answer reads what is really stored. */
let isAnswering = false;

function beginScan(): void {
  isScanning = true;
  queueMicrotask(() => (isScanning = false));
}

/** Wraps one of reflect-metadata's readers, once. It writes nothing, and leaves every other key alone. */
export function hook(name: 'getMetadata' | 'getOwnMetadata', answerTo: (key: unknown) => Answer | undefined): void {
  const read = Reflect[name];
  if (HOOKED in read) return;
  function hooked(key: unknown, target: object, property: string): unknown {
    const stored: unknown = read(key, target, property);
    const answer = answerTo(key);
    if (!answer || isAnswering) return stored;
    if (!isScanning && OPENINGS.includes(key)) beginScan();
    if (!isScanning) return stored;
    isAnswering = true;
    try {
      return answer(stored as never, target, property);
    } finally {
      isAnswering = false;
    }
  }
  Reflect.set(Reflect, name, Object.assign(hooked, { [HOOKED]: true }));
}

/** Drops these writes while a document is being made. */
export function dropWrites(isDropped: (key: unknown, target: object) => boolean): void {
  const write = Reflect.defineMetadata;
  if (HOOKED in write) return;
  function hooked(key: unknown, value: unknown, target: object, property: string): void {
    if (!isScanning || !isDropped(key, target)) write(key, value, target, property);
  }
  Reflect.set(Reflect, 'defineMetadata', Object.assign(hooked, { [HOOKED]: true }));
}
