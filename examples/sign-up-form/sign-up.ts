import { equals, isEmail, isInteger, isRequired, minLength, minValue, sameAs, Validated } from 'classvalid';

// esbuild emits no type metadata, so each field has a rule that tells its type.
export class SignUp {
  @Validated(isRequired(), minLength(3)) username!: string;
  @Validated(isRequired(), isEmail('Please give a valid address')) email!: string;
  @Validated(isInteger(), minValue(13)) age?: number;
  @Validated(isRequired(), minLength(8), { trim: false }) password!: string;
  @Validated(isRequired(), sameAs('password', 'The passwords differ'), { trim: false }) confirmPassword!: string;
  @Validated(isRequired('Please accept the terms'), equals(true)) terms!: boolean;
}
