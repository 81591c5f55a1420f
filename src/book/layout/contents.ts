import { getCollection } from 'astro:content';
import { defineRouteMiddleware, type StarlightRouteData } from '@astrojs/starlight/route-data';
import { LOCALES } from '../../locales/index.ts';
import { exercisesIn } from '../exercises.ts';
import { pageAt } from '../page.ts';
import { type ListedPage, listPages } from './pages.ts';

const linkTo = (page: ListedPage | undefined): StarlightRouteData['pagination']['next'] =>
  page && { type: 'link', label: page.label, href: page.href, isCurrent: false, badge: undefined, attrs: {} };

/** Fails the build unless a page is in every language, with the same exercises. */
async function needTranslations({ id, filePath, body }: StarlightRouteData['entry']): Promise<void> {
  const pages = await getCollection('docs');
  // A quiz's page is generated, in every language.
  if (!pages.some((page) => page.filePath === filePath)) return;
  for (const locale of LOCALES) {
    const translation = pages.find((page) => page.id === id.replace(/^[^/]+/, locale));
    if (!translation) throw new Error(`${filePath} has no translation in content/${locale}.`);
    if (exercisesIn(translation.body).join() !== exercisesIn(body).join())
      throw new Error(
        `${filePath} and ${translation.filePath} do not have the same exercises in the same order.`,
      );
  }
}

/** Leads from each chapter to its neighbours. */
export const onRequest = defineRouteMiddleware(async ({ locals: { starlightRoute }, url }) => {
  if (import.meta.env.PROD) await needTranslations(starlightRoute.entry);
  const chapters = (await listPages(pageAt(url).locale)).filter(({ chapter }) => chapter !== undefined);
  const here = chapters.findIndex(({ id }) => id === starlightRoute.id);
  if (here >= 0)
    starlightRoute.pagination = { prev: linkTo(chapters[here - 1]), next: linkTo(chapters[here + 1]) };
});
