import { parseWork } from '../../../notebook/share/parse-work.ts';
import { type LinkProblem, readFragmentAs } from '../../../notebook/share/read-link.ts';
import type { Work } from '../../../notebook/share/work.ts';
import { isRecord } from '../../../notebook/storage/slot.ts';

/** A link holds the text of a whole quiz, or work from the workbench to add to the author's own. */
export const readDeskLink = (fragment: string): { work: string | Work } | { problem: LinkProblem } =>
  readFragmentAs(fragment, (json) =>
    isRecord(json) && typeof json.quiz === 'string' ? json.quiz : parseWork(json),
  );
