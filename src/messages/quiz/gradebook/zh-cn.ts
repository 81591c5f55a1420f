import type { en } from './en.ts';

export const zhCn: typeof en = {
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
  },
  statuses: { right: '正确', partial: '部分正确', wrong: '错误', unreadable: '无法识别', blank: '未作答' },
};
