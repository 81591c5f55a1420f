import type { en } from './en.ts';

export const zhCn: typeof en = {
  opening: '用 `fivestage quiz verify 文件名` 检验。手册见 docs/quizzes.md，各种题型见 docs/questions.md。',
  title: '我的第一份测验',
  seed: '它和学号一起决定每位学生拿到的变体',
  machine: '预设的名字，或 { preset: bubble, branchStage: ID }',
  count: '所有答案都由模拟器算出。你写出的答案会与之核对。',
  measure: '也可以是 stalls、cpi、mispredictions 等',
  countPrompt: '这段程序需要多少个周期？',
  parameters: '参数用来产生变体：每个 <<名字>> 取其中的一个值。',
  loopPrompt: '这个循环需要多少个周期？',
  generated: '生成器为每个变体写一段新程序。',
  choice: '带 claim 的选项会被检验；只写了 `correct: true` 的会被标为“未检验”。',
  choicePrompt: '关于这段程序，哪个说法正确？',
  options: ['前递消除了所有停顿。', '取数指令使下一条指令等待一个周期。'],
  fromWorkbench: '来自工作台的题目',
};
