// Each language is a folder, named as its pages and texts are.
export * as en from './en/index.ts';
export * as 'zh-cn' from './zh-cn/index.ts';
