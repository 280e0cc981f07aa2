import assert from 'node:assert';
import { execFileSync, fork } from 'node:child_process';
import { connect } from 'node:net';
import { replyOf } from './compare.mjs';
import { median } from './timing.mjs';
import { order, poolOf } from './workloads.mjs';

const PIPES = ['no pipe', 'ValidatedPipe', "Nest's ValidationPipe"];
const CONNECTIONS = 16;

const quote = (n) => ({ email: `customer${n}@example.com`, lines: order(n).items });

const requests = poolOf(quote).map((input) => {
  const body = JSON.stringify(input);
  const head = `POST /quotes HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: ${body.length}`;
  return Buffer.from(`${head}\r\n\r\n${body}`);
});

/** Sends one request after another until the time is up, and gives their number. A bare socket keeps the client cheap. */
const drive = (port, deadline) =>
  new Promise((resolve, reject) => {
    const socket = connect(port, '127.0.0.1').setEncoding('latin1').on('error', reject);
    let count = 0;
    let response = '';
    socket.write(requests[0]);
    socket.on('data', (chunk) => {
      if (!(response += chunk).endsWith('}')) return;
      if (!response.startsWith('HTTP/1.1 201')) return socket.destroy(new Error(response));
      response = '';
      count++;
      if (performance.now() < deadline) socket.write(requests[count % requests.length]);
      else socket.end(() => resolve(count));
    });
  });

async function rateOf(port, milliseconds) {
  const start = performance.now();
  const counts = await Promise.all(Array.from({ length: CONNECTIONS }, () => drive(port, start + milliseconds)));
  return (counts.reduce((sum, count) => sum + count) * 1000) / (performance.now() - start);
}

async function statusForBadInput(port) {
  const body = JSON.stringify({ ...quote(1), lines: [{ sku: 'SKU', quantity: 0, price: 1 }] });
  const response = await fetch(`http://127.0.0.1:${port}/quotes`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body,
  });
  return response.status;
}

/** Median requests per second of the Nest example, by pipe. */
export async function requestRates() {
  execFileSync('npx', ['tsc', '--project', 'examples/nest-app'], { stdio: 'inherit' });
  const servers = [];
  try {
    for (const pipe of PIPES) {
      const server = { pipe, child: fork(new URL('nest-server.mjs', import.meta.url), [pipe]), samples: [] };
      servers.push(server);
      server.port = await replyOf(server.child);
      assert.equal(await statusForBadInput(server.port), pipe === 'no pipe' ? 201 : 400);
      await rateOf(server.port, 3000);
    }
    for (let round = 0; round < 7; round++) {
      for (const { port, samples } of servers) samples.push(await rateOf(port, 1000));
    }
  } finally {
    servers.forEach(({ child }) => child.kill());
  }
  return Object.fromEntries(servers.map(({ pipe, samples }) => [pipe, median(samples)]));
}
