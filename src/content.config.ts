import { docsSchema, i18nSchema } from '@astrojs/starlight/schema';
import { glob } from 'astro/loaders';
import { z } from 'astro/zod';
import { defineCollection } from 'astro:content';
import { LOCALES, messages } from './locales/index.ts';

/** `FIVESTAGE_PAGES=forwarding,hazards` builds only those pages and the landing page. */
const only = process.env.FIVESTAGE_PAGES;
const pages = only ? `{index,${only}}` : '**/[^_]*';

export const collections = {
  docs: defineCollection({
    loader: glob({ base: './content', pattern: `{${LOCALES.join(',')}}/${pages}.{md,mdx}` }),
    schema: docsSchema({
      extend: z.object({
        /** A chapter's number. */
        chapter: z.number().int().positive().optional(),
        /** Where a page that is no chapter is listed. Within a group, pages go by `sidebar.order`. */
        group: z.enum(['study', 'teaching', 'reference']).default('reference'),
      }),
    }),
  }),
  i18n: defineCollection({
    loader: () =>
      Object.fromEntries(
        LOCALES.map((locale) => [messages('language', locale).tag, messages('site', locale).starlight]),
      ),
    schema: i18nSchema(),
  }),
};
