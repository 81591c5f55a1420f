import { getCollection } from 'astro:content';
import { type Locale, messages } from '../../locales/index.ts';
import { exercisesIn } from '../exercises.ts';
import { sitePath } from '../page.ts';

export interface ListedPage {
  readonly id: string;
  readonly href: string;
  readonly label: string;
  readonly description: string | undefined;
  readonly chapter: number | undefined;
  readonly group: string;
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
      group: data.chapter ? 'chapters' : data.group,
      exercises: exercisesIn(body),
    }));
}

/** The same pages under their headings, the chapters first. */
export async function groupPages(
  locale: Locale,
): Promise<{ group: string; title: string; pages: ListedPage[] }[]> {
  const all = await listPages(locale);
  return Object.entries(messages('site', locale).groups)
    .map(([group, title]) => ({ group, title, pages: all.filter((page) => page.group === group) }))
    .filter(({ pages }) => pages.length > 0);
}
