import type * as en from '../../en/quiz/gradebook.ts';

export const gradebook: typeof en.gradebook = {
  columns: {
    id: '学号',
    name: '姓名',
    total: '总分',
    possible: '满分',
    percent: '百分制',
    question: '题目',
    title: '标题',
    points: '分数',
    successRate: '正确率（%）',
    meanScore: '平均得分率（%）',
    misconception: '常见误解',
    students: '人数',
    status: '结果',
    answer: '作答',
    expected: '正确答案',
    reason: '原因',
  },
  statuses: {
    right: '正确',
    partial: '部分正确',
    wrong: '错误',
    unreadable: '无法识别',
    blank: '未作答',
    undecided: '无法判定',
  },
  reasons: {
    partial: '只答对了一部分。',
    wrong: '与正确答案不符。',
    unreadable: '答案无法识别。',
    blank: '没有作答。',
    undecided: '既未能证明它正确，也未能证明它错误。',
    faultyKey: '这道题的答案有问题。请修正后重新批改，或人工批改。',
    emptyPart: '有空没有填。',
  },
  despiteFaults: '测验存在问题。分数以引擎算出的答案为准；答案不可靠的题目记为“无法判定”。',
  undecided: (count) =>
    `有 ${count} 份答案既未能证明正确，也未能证明错误，暂不计分。请人工批改作答表中标为“无法判定”的答案。`,
};

export const submissions: typeof en.submissions = {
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
