import type { Expose } from 'class-transformer';
import type { Transformer } from '../../../compat/class-transformer/exact/setting';
import type { ClassValidator } from '../../../compat/class-validator/core/library';

// Each gives `undefined` where its package is missing, or does not show its version.

export function nestVersion(): string | undefined;

export function classValidator(): { version: string; exports: ClassValidator } | undefined;

export function classTransformer():
  { version: string; exports: { Expose: typeof Expose }; Executor: Transformer['Executor'] } | undefined;
