import type { en } from './en.ts';

export const zhCn: typeof en = {
  link: '链接',
  holds: '链接里包含程序、机器、输入、断点、视图和当前周期，不会上传任何内容。',
  copyLink: '复制链接',
  copied: '已复制。',
  notCopied: '浏览器不允许自动复制。内容已经选中，请手动复制。',
  long: (length) => `这个链接有 ${length.toLocaleString('en')} 个字符，有些邮件和聊天软件会把它截断。`,
  tooLarge: '程序太大，链接放不下。请改用文件传递。',
  embed: '嵌入其他页面',
  embedding: '把这段代码粘贴到你的课程页面里，就能在那里显示可交互的图。',
  preview: '预览效果',
  frameCode: 'iframe 代码',
  copyFrame: '复制代码',
  frameTitle: '五级流水线：程序的运行过程',
  code: '链接的二维码',
  problems: {
    damaged: '链接已损坏，无法打开。可能是复制时被截断了。',
    oversized: '链接的内容超出了上限，无法打开。请让对方以文件形式发送程序。',
    newer: '这个链接由更新版本的课程生成，无法打开。',
  },
};
