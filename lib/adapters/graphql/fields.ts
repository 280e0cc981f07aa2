import { Field } from '@nestjs/graphql';
import { MetadataLoader } from '@nestjs/graphql/dist/plugin/metadata-loader.js';
import { getFieldsAndDecoratorForType } from '@nestjs/graphql/dist/schema-builder/utils/get-fields-and-decorator.util.js';
import { applyFieldDecorators } from '@nestjs/graphql/dist/type-helpers/type-helpers.utils.js';
import type { Class } from '../../support/objects';

// Nest's own helpers decide which GraphQL fields a derived class has, and ours decide its rules. The fields are copied
// and not inherited, since Nest's class also holds the source's defaults and its class-transformer decorators.

export const hasField = (type: Class, name: string): boolean =>
  getFieldsAndDecoratorForType(type as never).fields.some((field) => field.name === name);

function copyFields(from: Class, to: Class, overrideFields: boolean): void {
  for (const field of getFieldsAndDecoratorForType(from as never, { overrideFields }).fields) {
    Field(field.typeFn, { ...field.options } as never)(to.prototype, field.name);
    applyFieldDecorators(to, field, from);
  }
}

/** Gives `model` the GraphQL fields of the class that `deriveFields` makes with one of Nest's helpers. */
export function withFields<Model extends Class>(model: Model, deriveFields: () => Class): Model {
  // Under swc, the CLI plugin's fields arrive later. Nest's hook must see them first, and majors differ in their order.
  const refresh = (): void => copyFields(holder, model, true);
  let isDerived = false;
  MetadataLoader.addRefreshHook(() => isDerived && refresh());
  const holder = deriveFields();
  isDerived = true;
  MetadataLoader.addRefreshHook(refresh);

  getFieldsAndDecoratorForType(holder as never).decoratorFactory({ isAbstract: true })(model);
  copyFields(holder, model, false);
  return model;
}
