// Starlight imports Pagefind's interface on every page as soon as the browser is idle. astro.config.mjs puts this
// module in its place, so that only a reader who opens the search fetches it.
const dialog = document.querySelector<HTMLDialogElement>('site-search dialog');
if (dialog && !dialog.open)
  await new Promise((opened) => new MutationObserver(opened).observe(dialog, { attributeFilter: ['open'] }));

// @ts-expect-error The package has no types.
const pagefind = await import('@pagefind/default-ui/npm_dist/mjs/ui-core.mjs');

export class PagefindUI extends pagefind.PagefindUI {
  constructor(options: unknown) {
    super(options);
    dialog?.querySelector('input')?.focus();
  }
}
