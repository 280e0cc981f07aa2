/** A value that is kept out of sight on each of some objects, as a WeakMap would keep it. */
export interface Stamp<T> {
  get(object: object): T | undefined;
  set(object: object, value: T): void;
}

/** Its subclasses put their fields on the object that it is given. */
class Lent {
  constructor(object: object) {
    return object;
  }
}

/** A write to a WeakMap costs many times more than a parse of a small object. A private field costs next to nothing. */
export const newStamp = <T>(): Stamp<T> =>
  class Stamped extends Lent {
    #value: T;

    constructor(object: object, value: T) {
      super(object);
      this.#value = value;
    }

    static get(object: object): T | undefined {
      return #value in object ? object.#value : undefined;
    }

    static set(object: object, value: T): void {
      if (#value in object) object.#value = value;
      else new Stamped(object, value);
    }
  };
