import type * as en from '../../en/quiz/handout.ts';

export const player: typeof en.player = {
  needsScript: '本测验需要 JavaScript。请保存文件后用浏览器打开。',
  language: '语言',
  isa: '指令集',
  id: '学号',
  name: '姓名',
  idHelp: '题目由学号决定，开始前请核对。',
  needsId: '请填写学号。',
  start: '开始',
  change: '修改',
  question: (number) => `第 ${number} 题`,
  answered: (count, total) => `已答 ${count} / ${total} 题`,
  kept: '作答保存在这个浏览器中。把保存的答卷文件交给老师才算提交。',
  notKept: '这个浏览器无法保存作答，刷新后会丢失。关闭页面前请先保存答卷。',
  leaveEmpty: '保持原样作为答案',
  clear: '清除作答',
  unanswered: (numbers) => `未作答：${numbers}。`,
  unreadable: (numbers) => `有无法识别的内容：${numbers}。`,
  save: '保存答卷',
  saved: (file) => `已保存为 ${file}，请提交该文件。`,
  changedSince: '保存之后你又修改了作答，请重新保存。',
  finish: '从这台电脑上删除我的作答',
  confirmFinish: '要从这个浏览器中删除你的作答吗？已保存的答卷文件不受影响。',
  score: (earned, possible) => `得分 ${earned} / ${possible}`,
  another: '换一套题',
  quizzes: { questions: (count) => `${count} 道题`, source: '在出题台中打开' },
};

export const sheet: typeof en.sheet = {
  changes: {
    'cloze-marks': 'Moodle 按每空一分计分。加入测验时请设置本题的最高分。',
    category: '各变体单独成为一个类别。请从该类别中添加一道随机题。',
    'ten-right': 'Moodle 最多把分数分给十个正确选项，其余的不得分。',
  },
  inUnit: (unit) => `（单位：${unit}）`,
  otherAnswers: '可能还有同样好的答案。',
  points: (points) => `${points} 分`,
  version: (letter) => `${letter} 卷`,
  name: '姓名',
  id: '学号',
  key: (title) => `参考答案：${title}`,
};
