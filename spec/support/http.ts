import { request } from 'node:http';

export interface Answer {
  status: number;
  /** The content type, without its parameters. */
  type: string | undefined;
  text: string;
  /** The text as JSON, if it is that. */
  body: any;
}

/** Sends `'POST /path'` to a port of this machine. A string is sent as it is, and any other body as JSON. */
export function send(port: number, line: string, body?: unknown, headers: object = {}): Promise<Answer> {
  const [method, path] = line.split(' ');
  const payload = typeof body === 'string' ? body : JSON.stringify(body);
  const type = payload === undefined ? {} : { 'content-type': 'application/json' };
  return new Promise((resolve, reject) => {
    request({ host: '127.0.0.1', port, method, path, agent: false, headers: { ...type, ...headers } }, (response) => {
      let text = '';
      response.setEncoding('utf8').on('data', (chunk) => (text += chunk));
      response.on('error', reject).on('end', () => {
        const type = response.headers['content-type']?.split(';')[0];
        const isJson = text !== '' && /[/+]json$/.test(type ?? '');
        resolve({ status: response.statusCode!, type, text, body: isJson ? JSON.parse(text) : undefined });
      });
    })
      .on('error', reject)
      .end(payload);
  });
}
