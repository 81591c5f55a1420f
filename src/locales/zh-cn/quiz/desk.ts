import type * as en from '../../en/quiz/desk.ts';

export const desk: typeof en.desk = {
  needsScript: '出题台需要 JavaScript，加载完成后即可使用。',
  source: '测验的 YAML 文本',
  blank: '新建',
  save: '保存',
  grade: '成绩册',
  dialogs: { open: '打开', share: '分享', add: '添加题目', handOut: '发放' },
  chooseQuiz: '选择测验文件',
  handedOut: '已发放的计分版',
  earlier: '之前编辑过的测验',
  lines: (count) => `${count} 行`,
  tooLarge: (name) => `${name} 太大，不像是测验文件，没有打开。`,
  unreadable: (name) => `无法读取 ${name}。`,
  sharing: '链接中含有整份测验及其答案，只适合发给同事，不要发给学生。不会上传任何内容。',
  tooLongToShare: '这份测验太大，放不进链接。请保存后发送文件。',
  cannotAdd: '没有添加题目。测验须先是有效的 YAML，且“questions”下至少有一项。',
  generated: { name: '自动生成', summary: '按主题为每个变体生成一段新程序。' },
  makeQuestion: '用来出题',
  oneFile: '题目只能有一个源文件，且不能带数据映像或入口标号。',

  view: '视图',
  views: { answers: '答案', graded: '计分版预览', practice: '练习版预览' },
  working: '进度',
  failed: '操作未能完成。你的内容没有丢失，请检查网络后刷新页面。',
  summary: (verified, unverified, problems) =>
    [`${verified} 题已检验`, unverified > 0 && `${unverified} 题未检验`, problems > 0 && `${problems} 处问题`]
      .filter(Boolean)
      .join('，'),
  statuses: { verified: '已检验', unverified: '未检验', failed: '未通过' },
  undecided: '无法判定：这是找到的最好结果，但未能证明它是最优的。',
  unverified: '模拟器无法检验这道题的答案，只能以你写的为准。',
  line: (line) => `转到第 ${line} 行`,
  answer: '答案：',
  spread: (variants, answers, most) =>
    `${variants} 个变体，${answers} 种不同的答案${most > 1 ? `；同一答案最多 ${most} 个` : ''}。`,
  derivation: '推导过程',
  derivationOf: (variant) => `该学生所得变体 ${variant} 的推导过程`,

  eitherIsa: '由学生选择（导出时用 MIPS）',
  versions: '纸质试卷的套数',
  outputs: {
    graded: ['计分版', '单个 HTML 文件，可离线使用，不含答案。学生作答后保存答卷。'],
    practice: ['练习版', '单个 HTML 文件，带反馈、提示和解答。'],
    moodle: ['Moodle XML', '用于导入 Moodle 题库。'],
    qti: ['QTI 1.2', '用于导入 Canvas 的压缩包。'],
    paper: ['纸质试卷和答案', '压缩包内有两个可打印的网页，带空白时空图。'],
  },
  keepFile: (version) =>
    `当前版本为 ${version}。评分时需要同一版本。浏览器会保留发放过的计分版，但也请保存测验文件。`,

  book: {
    quiz: '测验',
    fromDesk: '从出题台选择',
    onDesk: '正在编辑',
    needsQuiz: '请再选择这些答卷对应的测验。',
    opened: (title, version) => `${title}，版本 ${version}`,
    submissions: '答卷',
    chooseFiles: '选择文件或压缩包',
    chooseFolder: '选择文件夹',
    files: (count) => `${count} 个文件`,
    clear: '清空',
    mendFirst: '测验通过检验之后才能评分。',
    graded: (students, refused) =>
      `已为 ${students} 名学生评分${refused > 0 ? `，${refused} 个文件未评分` : ''}。`,
    saves: { grades: '保存成绩（CSV）', questions: '保存题目统计（CSV）', answers: '保存作答明细（CSV）' },
    questions: '各题情况',
    students: '学生成绩',
    misconceptions: '最常见的误解',
  },
};

export const starter: typeof en.starter = {
  title: '我的第一份测验',
  seed: 'seed 和学号一起决定每位学生拿到的变体。',
  machine: '也可写 bubble（无前递）、early-branch、{ branchStage: MEM }。',
  count: '所有答案都由模拟器算出。你写出的答案会与之核对。',
  measure: '也可以是 stalls、cpi 等',
  countPrompt: '这段程序需要多少个周期？',
  parameters: '参数用来产生变体：每个 <<名字>> 取其中的一个值。',
  loopPrompt: '这个循环需要多少个周期？',
  generated: '生成器为每个变体写一段新程序。',
  choice: '带 claim 的选项由模拟器检验。',
  choicePrompt: '关于这段程序，哪个说法正确？',
  options: ['前递消除了所有停顿。', '取数指令使下一条指令等待一个周期。'],
  fromWorkbench: '来自工作台的题目',
};
