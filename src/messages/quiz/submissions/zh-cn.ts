import type { en } from './en.ts';

export const zhCn: typeof en = {
  oversized: () => '文件超过 1 MB，不可能是答卷。',
  damaged: () => '文件已损坏或不完整。请让学生重新保存。',
  'not-submission': () => '这不是答卷文件。学生需要点击“保存答卷”来生成。',
  newer: () => '它来自更新版本的 Five Stages。',
  'no-id': () => '答卷中没有学号。',
  'other-version': ({ title, version }) =>
    `它属于另一份测验，或本测验的另一个版本：“${title}”，版本 ${version}。请用发放时的那一版测验评分。`,
  copy: ({ id, kept }) => `重复提交：${kept} 的学号同为 ${id}，作答也相同。`,
  superseded: ({ id, kept }) => `重复提交且作答不同：${kept} 的学号同为 ${id}，保存时间最晚，已按它评分。`,
  'shared-id': ({ id, kept }) =>
    `${kept} 的学号同为 ${id}，但姓名不同；它的保存时间最晚，已按它评分。请核实学号。`,
  'damaged-zip': () => '压缩包已损坏、已加密或使用了不常见的压缩方式。能读出的部分已经评分。',
  'nested-zip': () => '这是压缩包里的压缩包，请先解压。',
  'too-much': () => '文件超过 5000 个或总计超过 128 MB，其余的没有读取。请分批评分。',
  unreadable: ({ cause }) => `无法读取：${cause}。`,
};
