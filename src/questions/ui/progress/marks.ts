// Shows progress in the built HTML with no framework: each `[data-exercises]` counts those of its ids that are solved.
import { NO_PROGRESS, progressSlot, solvedAmong } from './progress.ts';

function show(): void {
  const progress = progressSlot.read().value ?? NO_PROGRESS;
  for (const mark of document.querySelectorAll<HTMLElement>('[data-exercises]')) {
    const solved = solvedAmong(progress, mark.dataset.exercises?.split(' ') ?? []);
    mark.querySelector('progress')?.setAttribute('value', `${solved}`);
    mark.querySelector('[data-solved]')?.replaceChildren(`${solved}`);
  }
}

show();
progressSlot.watch(show);
addEventListener('fivestage:progress', show);
