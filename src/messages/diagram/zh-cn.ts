import type { en } from './en.ts';

export const zhCn: typeof en = {
  byInstructionTitle: '按指令排列的时空图',
  byCycleTitle: '按周期排列的时空图',
  layout: '时空图的排列方式',
  layouts: { instruction: '按指令', cycle: '按周期' },
  cycle: '周期',
  waiting: '停顿',
  bubble: '气泡',
  squashed: '作废',
  delaySlot: '延迟槽',
  forwarded: '前递',
  from: (bypass) => `从 ${bypass} 前递`,
  inCycle: (cycle) => `第 ${cycle.toLocaleString('en')} 周期：`,
  part: (first, last, total) => `共 ${total} 个周期，这里只画出第 ${first}–${last} 周期。`,
  scroll: '滚动时空图或单步执行，可查看其余周期。',
  hint: '选中任意一格，看看那里发生了什么、为什么。',
};
