import { byName } from '../../../calls/form';
import { valuesIn } from '../../../calls/form-names';
import { execute, tooLarge, unwrap, type CallOptions, type Program } from '../../../engine';
import { isFileValue, isUntouched } from '../../../rules/core/files';
import { uploaded } from '../../../rules/core/upload';
import { getOwn, isPlainObject, type Dictionary } from '../../../support/objects';
import { isFromFastifyMultipart, sentThroughFastify } from './fastify-multipart';
import { sentThroughMulter, type Sent } from './multer';

/** The start of a text must not pass for the whole. What is left of it shows the limit. */
function refuseCutText({ fieldname, value }: NonNullable<Sent['cutText']>, options: CallOptions): unknown {
  const refuse: Program['run'] = (_, run) => run.failAt(tooLarge(Buffer.byteLength(String(value))), 0, fieldname);
  return unwrap(execute({ name: 'the form', asyncAt: undefined, waits: false, run: refuse }, undefined, options, ''));
}

function merged({ text, files, cutText }: Sent, options: CallOptions): unknown {
  if (cutText) return refuseCutText(cutText, options);
  if (!isPlainObject(text)) return text;
  // Copies are marked, so that `req.file` stays as the library made it.
  const uploads = files.map((file) => [file.fieldname, uploaded({ ...file })] as const);
  const chosen = uploads.filter(([, file]) => !isUntouched(file));
  // Text under the name of a file is judged too. A file that the application has put there is one of these already.
  const beside = [...new Set(chosen.map(([name]) => name))].flatMap((name) =>
    valuesIn(getOwn(text, name) ?? []).flatMap((value) => (isFileValue(value) ? [] : [[name, value] as const])),
  );
  return { ...text, ...byName([...beside, ...chosen]) };
}

/** The text of a multipart body and its files, each under the name that it was sent by. It may give a promise. */
export function withUploads(body: unknown, request: object, options: CallOptions): unknown {
  const sent = isFromFastifyMultipart(request)
    ? sentThroughFastify(request, body)
    : sentThroughMulter(request as Dictionary, body);
  return sent instanceof Promise ? sent.then((read) => merged(read, options)) : merged(sent, options);
}
