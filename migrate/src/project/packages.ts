import { dirname, join } from 'node:path';
import type ts from 'typescript';
import { memoized } from '../support';
import { foldersFrom, manifestIn, type Manifest } from './files';

const manifestAt = memoized(manifestIn);

const foldersAbove = (node: ts.Node): string[] => foldersFrom(dirname(node.getSourceFile().fileName));

const installed = (name: string, user: ts.Node): Manifest | undefined =>
  (/^[\w@]/.test(name) ? foldersAbove(user) : [])
    .map((folder) => manifestAt(join(folder, 'node_modules', name)))
    .find(Boolean);

/** Packages whose decorators and base classes add no constraint, whatever their manifests say. */
const HARMLESS =
  /^(@nestjs\/|@mikro-orm\/|@typegoose\/|@automapper\/|node:|(classvalid|class-transformer|class-validator-jsonschema|typeorm|type-graphql|sequelize-typescript|mongoose|events|stream)$)/;

export function dependsOnClassValidator(name: string, user: ts.Node): boolean {
  const { dependencies, peerDependencies } = installed(name, user) ?? {};
  return !HARMLESS.test(name) && 'class-validator' in { ...dependencies, ...peerDependencies };
}

/** Whether a decorator or a base class from this package may add constraints. If it is not installed, it may. */
export const mayAddConstraints = (name: string, user: ts.Node): boolean =>
  !HARMLESS.test(name) && (!installed(name, user) || dependsOnClassValidator(name, user));

/** 14 for class-validator 0.14.1: the installed version, or else the one that a manifest asks for. */
export function classValidatorMinor(user: ts.Node): number | undefined {
  const asked = foldersAbove(user)
    .map(manifestAt)
    .map((manifest) => ({ ...manifest?.devDependencies, ...manifest?.dependencies })['class-validator']);
  const minor = /0\.(\d+)/.exec(installed('class-validator', user)?.version ?? asked.find(Boolean) ?? '')?.[1];
  return minor === undefined ? undefined : Number(minor);
}

/** The folder of the application's package that holds the node. */
export const ownPackageOf = (node: ts.Node): string | undefined => foldersAbove(node).find(manifestAt);
