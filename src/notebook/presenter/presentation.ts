import type { Locale } from '../../locales/index.ts';

/** What the presenter view needs to know of the thing that it shows. */
export interface Presentation {
  readonly locale: Locale;
  readonly title?: string;
  /** The address for the QR code. It is asked for when the code is shown, and undefined if no link can hold it. */
  readonly link: () => string | undefined | Promise<string | undefined>;
  /** Takes a step, and says whether there was one. If not, forwards shows the answer and backwards hides it. */
  readonly onstep?: (by: 1 | -1) => boolean;
}
