import type { Locale } from '../../messages/locale.ts';
import type { CellConfig } from '../cell/config.ts';
import { differences, machineOf } from '../cell/machine-of.ts';
import type { RunStore } from '../cell/run-store.svelte.ts';
import type { ViewOptions } from '../cell/view.ts';
import { MAIN_FILE } from './work.ts';
import { addressOf, fragmentOf } from './write-link.ts';

/** The address of the workbench with a cell as it now stands, or undefined if no link can hold that. */
export function workbenchLink(
  { request, cycle }: RunStore,
  views: CellConfig['views'],
  locale: Locale,
): string | undefined {
  const fragment = fragmentOf({
    files: [{ name: MAIN_FILE, text: request.source }],
    isa: request.isa,
    machine: differences(machineOf(request.machine)),
    setup: request.setup,
    maxCycles: request.maxCycles,
    cycle,
    views: views.map(({ name }) => name),
    options: Object.fromEntries(views.map(({ name, options }) => [name, options as ViewOptions])),
  });
  return fragment && addressOf('workbench', locale, fragment);
}
