import { applyDecorators } from '@nestjs/common';
import { isEmail, isRequired, sameAs, Validated } from 'classvalid';

export const Email = () => applyDecorators(Validated(isRequired()), Validated(isEmail(), sameAs('other')));
