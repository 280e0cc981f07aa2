const SOURCES = {
  // What a compiler writes for a target of ES2022 or later: every field exists from the start.
  'with fields': (names, initial) => names.map((name) => `${name} = ${JSON.stringify(initial[name])};`).join(''),
  // What it writes for an older target: only an initialiser makes a property.
  'without fields': (_, initial, isSubclass) =>
    `constructor(...args) {
      ${isSubclass ? 'super(...args);' : ''}
      ${Object.keys(initial)
        .map((name) => `this.${name} = ${JSON.stringify(initial[name])};`)
        .join('')}
    }`,
};

export const CLASS_STYLES = Object.keys(SOURCES);

/**
 * Gives `define(name, fields, { initial, base })`, which makes a class as tsc would in this style.
 * A field is a list of its `design:type` and then the arguments of `@Validated`.
 */
export const definer =
  (v, style) =>
  (name, fields, { initial = {}, base } = {}) => {
    const body = SOURCES[style](Object.keys(fields), initial, base !== undefined);
    const model = new Function('Base', `return class ${name} ${base ? 'extends Base' : ''} { ${body} }`)(base);
    for (const [field, [type, ...rules]] of Object.entries(fields)) {
      Reflect.defineMetadata('design:type', type, model.prototype, field);
      v.Validated(...rules)(model.prototype, field);
    }
    return model;
  };
