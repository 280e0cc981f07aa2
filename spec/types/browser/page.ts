import { isFile, isRequired, safeParse, Validated } from 'classvalid';
import { formSchema, toFormData } from 'classvalid/form';

class Photo {
  @Validated(isRequired(), isFile()) file!: File;
}

export const result = safeParse(Photo, new FormData(document.forms[0]), { emptyAsAbsent: 'deep' });
export const schema = formSchema(Photo);
export const body: BodyInit = toFormData({ file: result.data?.file });
