import type { Send } from '../../adapters/http/contract';
import { startServer, type Server } from '../../package/nest/project';
import { send } from '../../support/http';

export interface Served {
  port(app: string): number;
  to(app: string): Send;
  /** Those of the start-up, each up to its advice. */
  warnings(): string[];
}

/** Runs a program of app/ for as long as the enclosing `describe` does. */
export function served(args: () => string[]): Served {
  let server: Server | undefined;
  let started: { ports: Record<string, number>; warnings: string[] };
  beforeAll(async () => {
    server = startServer(args(), /^\{"ports"/);
    started = JSON.parse(await server.ready);
  });
  afterAll(() => void server?.process.kill());
  const port = (app: string) => started.ports[app]!;
  return {
    port,
    to:
      (app) =>
      (...request) =>
        send(port(app), ...request),
    warnings: () => started.warnings,
  };
}
