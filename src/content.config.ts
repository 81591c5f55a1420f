import { docsSchema } from '@astrojs/starlight/schema';
import { glob } from 'astro/loaders';
import { z } from 'astro/zod';
import { defineCollection } from 'astro:content';
import { LOCALES } from './messages/locale.ts';

/** `FIVESTAGE_PAGES=forwarding,hazards` builds only those pages and the landing page. */
const only = process.env.FIVESTAGE_PAGES;
const pages = only ? `{index,${only}}` : '**/[^_]*';

export const collections = {
  docs: defineCollection({
    loader: glob({ base: './content', pattern: `{${LOCALES.join(',')}}/${pages}.{md,mdx}` }),
    schema: docsSchema({
      extend: z.object({
        /** A chapter's number. Pages without one follow the chapters, by `sidebar.order`. */
        chapter: z.number().int().positive().optional(),
      }),
    }),
  }),
};
