/**
 * The options of class-validator's `validate`.
 *
 * @category Checking instances
 */
export interface ValidatorOptions {
  whitelist?: boolean | undefined;
  forbidNonWhitelisted?: boolean | undefined;
  forbidUnknownValues?: boolean | undefined;
  skipMissingProperties?: boolean | undefined;
  skipNullProperties?: boolean | undefined;
  skipUndefinedProperties?: boolean | undefined;
  groups?: string[] | undefined;
  strictGroups?: boolean | undefined;
  always?: boolean | undefined;
  stopAtFirstError?: boolean | undefined;
  dismissDefaultMessages?: boolean | undefined;
  validationError?: { target?: boolean | undefined; value?: boolean | undefined } | undefined;
  /** It has no effect. */
  enableDebugMessages?: boolean | undefined;
}

/** Whether one of the `skip…Properties` options spares this value every rule but `@IsDefined`. */
export const isSkipped = (value: unknown, settings: ValidatorOptions): boolean =>
  (value === undefined && (settings.skipUndefinedProperties === true || settings.skipMissingProperties === true)) ||
  (value === null && (settings.skipNullProperties === true || settings.skipMissingProperties === true));
