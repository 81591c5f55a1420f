import { isIPv6 } from 'node:net';
import { type Failure, fileFault } from './failure.ts';

export const originOf = (host: string, port: number): string =>
  `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;

/** Says why a server could not start listening. Any other error is thrown on. */
function listenFailure(error: unknown, host: string, port: number): Failure {
  const reasons: Readonly<Record<string, string | undefined>> = {
    EADDRINUSE: `port ${port} is in use. Stop the program that has it, or choose another with --port.`,
    EACCES: `port ${port} needs permission that this user lacks. Choose one above 1023 with --port.`,
    EADDRNOTAVAIL: `${host} is not an address of this computer. Give one that is with --host.`,
    ENOTFOUND: `${host} is not a known host name. Give an address of this computer with --host.`,
  };
  const reason = error instanceof Error && 'code' in error ? reasons[String(error.code)] : undefined;
  if (reason === undefined) throw error;
  return fileFault(`fivestage: ${reason}`);
}

/** With no port named, it takes the usual one, or any free one if that is in use. */
export function listenOn<Server>(
  host: string,
  port: number | undefined,
  usual: number,
  at: (port: number) => Promise<Server>,
): Promise<Server> {
  const listening = port === undefined ? at(usual).catch(() => at(0)) : at(port);
  return listening.catch((error: unknown) => Promise.reject(listenFailure(error, host, port ?? 0)));
}
