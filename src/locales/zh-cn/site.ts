import type * as en from '../en/site.ts';

export const site: typeof en.site = {
  title: '五级流水线',
  chapter: (number) => `第 ${number} 章`,
  groups: { chapters: '章节', study: '自学', teaching: '课堂与测验', reference: '参考' },
  instructionSet: '指令集',
  darkTheme: '深色主题',
  notRemembered: '浏览器不允许保存你的选择，它只在本页有效。',
  updateReady: '课程有新版本了，你的学习记录会保留。',
  update: '重新加载',
  notFound: '这个地址下没有页面。',
  home: '回到首页',
  starlight: {
    'pagefind.clear_search': '清除',
    'pagefind.load_more': '显示更多结果',
    'pagefind.search_label': '搜索本课程',
    'pagefind.zero_results': '没有找到“[SEARCH_TERM]”',
    'pagefind.one_result': '“[SEARCH_TERM]”有 [COUNT] 个结果',
    'pagefind.many_results': '“[SEARCH_TERM]”有 [COUNT] 个结果',
    'pagefind.alt_search': '没有找到“[SEARCH_TERM]”，以下是“[DIFFERENT_TERM]”的结果',
    'pagefind.search_suggestion': '没有找到“[SEARCH_TERM]”。可以试试：',
    'pagefind.searching': '正在搜索“[SEARCH_TERM]”……',
  },
};
