/** What Starlight's search would otherwise leave in English, by its own names. */
export const starlightMessages = {
  'zh-CN': {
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
