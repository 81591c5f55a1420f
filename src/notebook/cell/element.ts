/** Cells come alive a little before they scroll into view. One that the instruction-set switch hides waits. */
const nearView = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) if (isIntersecting) wake(target);
  },
  { rootMargin: '800px 0px' },
);

async function wake(cell: Element): Promise<void> {
  nearView.unobserve(cell);
  try {
    await (await import('./hydrate.ts')).hydrateCell(cell);
  } catch (error) {
    cell.querySelector('[data-asleep]')?.removeAttribute('hidden');
    throw error;
  }
}

for (const cell of document.querySelectorAll('[data-cell]')) nearView.observe(cell);
