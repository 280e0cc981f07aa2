/**
 * Derived classes for `@nestjs/graphql` that keep both the rules and the GraphQL fields.
 *
 * @packageDocumentation
 */

export { IntersectionType, OmitType, PartialType, PickType } from './derived';
