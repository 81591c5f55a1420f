import type { en } from './en.ts';

export const zhCn: typeof en = {
  present: '演示',
  inWorkbench: '在工作台中打开',
  unavailable: '加载失败。请检查网络连接，然后刷新页面。',
  tooLarge: '程序太大，链接放不下。请把程序文本复制到工作台。',
  title: '演示视图',
  back: '上一步',
  forward: '下一步',
  reveal: '显示答案',
  conceal: '隐藏答案',
  code: '二维码',
  leave: '退出',
  codeOf: (link) => `${link} 的二维码`,
  tooLong: '链接太长，无法生成二维码。',
  onlyHere: '这个地址只能在本机打开。若要让手机访问，请在教室的网络上提供课程。',
  question: '需要多少个周期？',
  cycle: (cycle) => `第 ${cycle.toLocaleString('en')} 周期`,
  view: '视图',
  withheld: '这个视图会透露答案，显示答案后才会出现。',
};
