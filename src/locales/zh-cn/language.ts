import type * as en from '../en/language.ts';

export const language: typeof en.language = {
  tag: 'zh-CN',
  name: '简体中文',
  shortName: '中文',
  script: 'Han',
  space: '',
};
