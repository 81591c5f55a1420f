import renderer from '@astrojs/svelte/client.js';
import { withMessages } from '../../locales/load.ts';

/** Astro's own, but an island comes alive only when its words have arrived. */
const afterMessages: typeof renderer =
  (element) =>
  async (...island) =>
    (await withMessages(renderer(element)))(...island);

export default afterMessages;
