import type { en } from './en.ts';

export const zhCn: typeof en = {
  problems: {
    'unknown-parameter': ({ name, nearest }) =>
      `没有名为 \`${name}\` 的参数。${nearest ? `是否想写 \`${nearest}\`？` : ''}`,
    'unused-parameter': ({ name }) => `这个参数没有用到。请在需要取值的地方写 \`<<${name}>>\`。`,
    'not-text': ({ name }) => `\`<<${name}>>\` 位于一段文字之中，它的值必须是数字或文字。`,
    'empty-range': ({ name }) => `\`${name}\` 的范围是空的：\`to\` 小于 \`from\`。`,
    'must-not-vary': ({ name }) => `各变体的 \`${name}\` 必须相同。`,
    'too-many-variants': ({ limit }) => `整份测验的变体超过了 ${limit} 个。请调小 \`variants\`。`,
    'variants-too-large': () => '各变体的文字总量过大。请调小 `variants`，或缩短参数的值。',
    'one-answer': () => '所有变体的答案都相同，照抄别人的答案也能得分。',
  },
  inVariant: (sentence, number, label) => `${sentence}（变体 ${number}${label && `：${label}`}）`,
};
