import type { Context } from 'hono';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

export type Site = (request: Request, environment: unknown) => Response | Promise<Response>;

interface Asset {
  readonly body: Uint8Array<ArrayBuffer>;
  readonly headers: Record<string, string>;
}

async function assetOf(response: Response): Promise<Asset | undefined> {
  const plain = new Uint8Array(await response.arrayBuffer());
  const type = response.headers.get('content-type') ?? '';
  if (response.status !== 200) return undefined;
  const headers = {
    'content-type': type,
    'cache-control': 'max-age=31536000, immutable',
    vary: 'accept-encoding',
  };
  if (!/javascript|css/.test(type)) return { body: plain, headers };
  return {
    body: new Uint8Array(await promisify(gzip)(plain)),
    headers: { ...headers, 'content-encoding': 'gzip' },
  };
}

/**
 * Serves the files that are named by their contents. A whole room fetches the same few over one access point, so
 * each is read and compressed once, and no phone asks for it twice.
 */
export function assetsOf(site: Site): (context: Context) => Promise<Response> {
  const assets = new Map<string, Promise<Asset | undefined>>();
  return async ({ req, env }) => {
    const { path, raw } = req;
    const usual =
      req.method === 'GET' && !req.header('range') && req.header('accept-encoding')?.includes('gzip');
    if (!usual) return site(raw, env);
    const loading =
      assets.get(path) ??
      Promise.resolve(site(raw, env))
        .then(assetOf)
        .catch(() => undefined);
    assets.set(path, loading);
    const asset = await loading;
    if (asset) return new Response(asset.body, { headers: { ...asset.headers } });
    assets.delete(path);
    return site(raw, env);
  };
}
