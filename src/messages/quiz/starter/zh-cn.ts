import type { en } from './en.ts';

export const zhCn: typeof en = {
  title: '我的第一份测验',
  seed: 'seed 和学号一起决定每位学生拿到的变体。',
  machine: '也可写 bubble（无前递）、early-branch、{ branchStage: MEM }。',
  count: '所有答案都由模拟器算出。你写出的答案会与之核对。',
  measure: '也可以是 stalls、cpi 等',
  countPrompt: '这段程序需要多少个周期？',
  parameters: '参数用来产生变体：每个 <<名字>> 取其中的一个值。',
  loopPrompt: '这个循环需要多少个周期？',
  generated: '生成器为每个变体写一段新程序。',
  choice: '带 claim 的选项由模拟器检验。',
  choicePrompt: '关于这段程序，哪个说法正确？',
  options: ['前递消除了所有停顿。', '取数指令使下一条指令等待一个周期。'],
  examples: {
    choice: '取数指令在哪一级算出地址？',
    program: '把 `a0` 的三倍留在 `a1` 中。',
    performance: '各级延迟为 200、100、250、300 和 100 ps，流水线寄存器另加 20 ps。时钟周期是多少？',
  },
  fromWorkbench: '来自工作台的题目',
};
