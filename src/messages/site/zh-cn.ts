import type { en } from './en.ts';

export const zhCn: typeof en = {
  title: '五级流水线',
  language: '中文',
  chapter: (number) => `第 ${number} 章`,
  groups: { chapters: '章节', study: '自学', teaching: '课堂与测验', reference: '参考' },
  instructionSet: '指令集',
  darkTheme: '深色主题',
  notRemembered: '浏览器不允许保存你的选择，它只在本页有效。',
  updateReady: '课程有新版本了，你的学习记录会保留。',
  update: '重新加载',
  notFound: '这个地址下没有页面。',
  home: '回到首页',
};
