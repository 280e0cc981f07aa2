import { connect } from 'node:net';
import { io } from 'socket.io-client';
import WebSocket from 'ws';

/** Sends one message to a port of this machine, and gives `{ answer }` or `{ exception }`. */
export type Client = (port: number, event: string, data?: unknown) => Promise<any>;

export const overSocketIo: Client = (port, event, data) => {
  const socket = io(`http://127.0.0.1:${port}`, { transports: ['websocket'], forceNew: true });
  return new Promise((resolve, reject) => {
    socket.onAny((name, value) => resolve({ [name]: value })).on('connect_error', reject);
    socket.emit(event, data);
  }).finally(() => socket.close());
};

export const overWs: Client = (port, event, data) => {
  const socket = new WebSocket(`ws://127.0.0.1:${port}`);
  return new Promise((resolve, reject) => {
    socket.on('open', () => socket.send(JSON.stringify({ event, data }))).on('error', reject);
    socket.on('message', (text) => {
      const message = JSON.parse(String(text));
      resolve({ [message.event]: message.data });
    });
  }).finally(() => socket.close());
};

/** Nest frames JSON with its length and a `#`. An event is a packet with no id, and gets no answer. */
export const overTcp = (port: number, pattern: string, data?: unknown, events: object[] = []): Promise<any> => {
  const socket = connect(port, '127.0.0.1').setEncoding('utf8');
  return new Promise((resolve, reject) => {
    let received = '';
    socket.on('error', reject).on('data', (text) => {
      const [, length, json] = /^(\d+)#(.*)/s.exec((received += text))!;
      if (json!.length < Number(length)) return;
      const { err, response } = JSON.parse(json!.slice(0, Number(length)));
      resolve(err ? { exception: err } : { answer: response.data });
    });
    for (const json of [...events, { pattern, data, id: '1' }].map((packet) => JSON.stringify(packet)))
      socket.write(`${json.length}#${json}`);
  }).finally(() => socket.destroy());
};
