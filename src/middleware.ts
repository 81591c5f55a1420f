import { defineMiddleware } from 'astro:middleware';

/** Starlight marks every page as dark until a script says otherwise. Unmarked, a page follows the reader's system. */
export const onRequest = defineMiddleware(async (_, next) => {
  const response = await next();
  if (!response.headers.get('content-type')?.startsWith('text/html')) return response;
  return new Response((await response.text()).replace(/(<html[^>]*) data-theme="dark"/, '$1'), response);
});
