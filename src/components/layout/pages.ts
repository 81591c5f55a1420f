import { getCollection } from 'astro:content';
import type { Locale } from '../../messages/locale.ts';
import { exercisesIn } from '../exercises.ts';
import { sitePath } from '../page.ts';

export interface ListedPage {
  readonly id: string;
  readonly href: string;
  readonly label: string;
  readonly description: string | undefined;
  readonly chapter: number | undefined;
  readonly exercises: readonly string[];
}

const LAST = Number.MAX_SAFE_INTEGER;

/** The pages of one language in reading order: the chapters by number, then the others by `sidebar.order`. */
export async function listPages(locale: Locale): Promise<ListedPage[]> {
  const entries = await getCollection(
    'docs',
    ({ id, data }) => id.startsWith(`${locale}/`) && !data.sidebar.hidden && !data.draft,
  );
  return entries
    .sort(
      (a, b) =>
        (a.data.chapter ?? LAST) - (b.data.chapter ?? LAST) ||
        (a.data.sidebar.order ?? LAST) - (b.data.sidebar.order ?? LAST) ||
        a.id.localeCompare(b.id),
    )
    .map(({ id, data, body }) => ({
      id,
      href: sitePath(`${id}/`),
      label: data.sidebar.label ?? data.title,
      description: data.description,
      chapter: data.chapter,
      exercises: exercisesIn(body),
    }));
}
