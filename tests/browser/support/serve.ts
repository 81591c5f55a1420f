import { serveSite } from '../../../src/cli/site-server.ts';
import { SITE } from '../../../src/tooling/site.ts';

/** Serves the built site on FIVESTAGE_TEST_PORT or any free port, and tells the workers where. */
export default async function serveBuiltSite() {
  const port = Number(process.env.FIVESTAGE_TEST_PORT ?? 0);
  const server = await serveSite(SITE, { port });
  process.env.FIVESTAGE_TEST_URL = server.url;
  return () => server.close();
}
