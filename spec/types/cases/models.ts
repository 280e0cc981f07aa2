export enum Colour {
  Red = 'red',
  Green = 'green',
}

export enum Level {
  Low = 1,
  High = 2,
}

export class Address {
  city!: string;
  zip?: string;
}

export class Cat {
  kind!: 'cat';
  lives!: number;
}

export class Dog {
  kind!: 'dog';
  breed!: string;
}

export class Id {
  constructor(readonly hex: string) {}
}

export interface Point {
  x: number;
  y: number;
}

export type Email = string & { readonly brand: 'email' };
