// node examples/sign-up-form/serve.mjs [port]
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const POLICY = "default-src 'self'";

const port = process.argv[2] ?? '8080';
if (!/^\d+$/.test(port) || Number(port) > 65535) {
  console.error(`The port must be a number from 0 to 65535, not "${port}"`);
  process.exit(2);
}

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const { outputFiles } = await build({
  entryPoints: [here('main.ts')],
  bundle: true,
  format: 'esm',
  target: 'es2022',
  write: false,
});

const files = new Map([
  ['/', { type: 'text/html', body: readFileSync(here('index.html')) }],
  ['/style.css', { type: 'text/css', body: readFileSync(here('style.css')) }],
  ['/main.js', { type: 'text/javascript', body: outputFiles[0].contents }],
]);

const server = createServer((request, response) => {
  const file = files.get(request.url.split('?')[0]);
  if (!file) return response.writeHead(404).end();
  response.writeHead(200, { 'content-type': `${file.type}; charset=utf-8`, 'content-security-policy': POLICY });
  response.end(file.body);
});

server.on('error', (error) => {
  console.error(`${error.message}; give another port, or 0 for any free one`);
  process.exitCode = 1;
});
server.listen(Number(port), '127.0.0.1', () => console.log(`Open http://127.0.0.1:${server.address().port}/`));
