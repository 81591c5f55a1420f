import type { SetupComment } from '../../../sim-core/run/setup-comments.ts';

export const COMMENT_EXAMPLES: Record<SetupComment, string> = {
  registers: '# @registers s0 = 0x100, t1 = 5',
  memory: '# @memory 0x100 = 7, 8, 9',
  input: '# @input 42',
  interrupt: '# @interrupt 12',
  'page-fault': '# @page-fault 0x2000',
  seed: '# @seed 7',
};
