export { IntersectionType, OmitType, PartialType, PickType } from './derived';
