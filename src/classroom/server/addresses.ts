import { networkInterfaces } from 'node:os';
import { originOf } from '../../cli/listening.ts';

const EVERYWHERE = ['0.0.0.0', '::'];
/** Adapters of containers, virtual machines and tunnels, which no phone in the room is on. */
const VIRTUAL = /^(docker|br-|veth|virbr|vmnet|vmware|vboxnet|virtualbox|utun|tun|tap|wg|tailscale|zt)/i;

export const isLoopback = (host: string): boolean => /^(localhost|127\.[\d.]+|::1)$/i.test(host);

/** For the instructor's own browser: loopback if it can be, so that the secret never crosses the room's network. */
export const ownOrigin = (host: string, port: number): string =>
  originOf(EVERYWHERE.includes(host) ? '127.0.0.1' : host, port);

/** Where phones can reach a server that listens on `host`, the likeliest first. It only reads the list of adapters. */
export function roomOrigins(host: string, port: number, interfaces = networkInterfaces): string[] {
  if (!EVERYWHERE.includes(host)) return [originOf(host, port)];
  const found = Object.entries(interfaces())
    .flatMap(([name, addresses = []]) =>
      addresses
        .filter(({ family, internal }) => family === 'IPv4' && !internal)
        .map(({ address }) => ({
          address,
          doubt: Number(VIRTUAL.test(name) || address.startsWith('169.254.')),
        })),
    )
    .sort((a, b) => a.doubt - b.doubt);
  return found.length > 0 ? found.map(({ address }) => originOf(address, port)) : [ownOrigin(host, port)];
}
