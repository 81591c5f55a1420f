import { defineRouteMiddleware, type StarlightRouteData } from '@astrojs/starlight/route-data';
import { pageAt } from '../page.ts';
import { type ListedPage, listPages } from './pages.ts';

const linkTo = (page: ListedPage | undefined): StarlightRouteData['pagination']['next'] =>
  page && { type: 'link', label: page.label, href: page.href, isCurrent: false, badge: undefined, attrs: {} };

/** Leads from each chapter to its neighbours. */
export const onRequest = defineRouteMiddleware(async ({ locals: { starlightRoute }, url }) => {
  const chapters = (await listPages(pageAt(url).locale)).filter(({ chapter }) => chapter !== undefined);
  const here = chapters.findIndex(({ id }) => id === starlightRoute.id);
  if (here >= 0)
    starlightRoute.pagination = { prev: linkTo(chapters[here - 1]), next: linkTo(chapters[here + 1]) };
});
