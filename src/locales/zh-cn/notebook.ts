import type * as en from '../en/notebook.ts';
import { grouped } from '../phrasing/numbers.ts';

export const cell: typeof en.cell = {
  example: '交互示例',
  asleep: '这个示例没能启动，暂时无法修改。请检查网络后刷新页面。',
  noAssembler: '汇编器加载失败。请检查网络后刷新页面。',
  badOptions: '无法按链接的要求设置这个视图，因此按默认方式显示。',
  program: '程序',
  edit: '编辑',
  reset: '重置示例',
  restore: '找回我的程序',

  place: (severity, line, column) =>
    `${line ? `第 ${line} 行` : ''}${line && column ? `第 ${column} 列` : ''}${severity === 'error' ? '错误' : '警告'}：`,
  more: (n) => `另有 ${grouped(n)} 条未显示。`,
  stale: '改正之前，图中显示的仍是上一个能运行的版本。',
  nothingToRun: '没有可运行的内容，请至少写一条指令。',

  running: (cycles) => `正在运行：已执行 ${grouped(cycles)} 个周期`,
  progress: '距周期上限的进度',
  stop: '停止',
  stopped: (cycles) => `运行到第 ${grouped(cycles)} 周期时已被你停止。`,
  failed: (cycles) => `无法在后台继续运行，这里只显示前 ${grouped(cycles)} 个周期。`,

  transport: '运行控制',
  back: '后退一步',
  step: '前进一步',
  play: '播放',
  pause: '暂停',
  cycle: '周期',
  position: (cycle, total) => `第 ${grouped(cycle)} / ${grouped(total)} 周期`,
  nextHazard: '下一处冒险',
  noHazard: '后面没有冒险',
  speed: '速度',
  perSecond: (cycles) => `${cycles} 周期/秒`,

  sum: ({ instructions, overlapped, fill, lost, unfinished }) =>
    `= 指令 ${grouped(instructions)}` +
    (overlapped > 0 ? ` − 重叠 ${grouped(overlapped)}` : '') +
    ` + 填充 ${fill}` +
    (lost > 0 ? ` + 损失 ${grouped(lost)}` : '') +
    (unfinished > 0 ? ` + 未完成的指令占用 ${grouped(unfinished)}` : ''),
  forInstructions: (count) => `执行 ${grouped(count)} 条指令`,
  whereLost: '损失的周期去了哪里',
  noneLost: '没有损失任何周期。',
  lostAt: (kind, instruction, line) => `${line ? `第 ${line} 行 ` : ''}\`${instruction}\`：${kind}。`,
  seeCycle: (cycle) => `查看第 ${cycle} 周期`,
};

export const presenter: typeof en.presenter = {
  present: '演示',
  inWorkbench: '在工作台中打开',
  unavailable: '加载失败。请检查网络连接，然后刷新页面。',
  tooLarge: '程序太大，链接放不下。请把程序文本复制到工作台。',
  title: '演示视图',
  back: '上一步',
  forward: '下一步',
  reveal: '显示答案',
  conceal: '隐藏答案',
  code: '二维码',
  leave: '退出',
  codeOf: (link) => `${link} 的二维码`,
  tooLong: '链接太长，无法生成二维码。',
  onlyHere: '这个地址只能在本机打开。若要让手机访问，请在教室的网络上提供课程。',
  question: '需要多少个周期？',
  cycle: (cycle) => `第 ${grouped(cycle)} 周期`,
  view: '视图',
  withheld: '这个视图会透露答案，显示答案后才会出现。',
};

export const storage: typeof en.storage = {
  blocked: '浏览器不允许本页保存数据。你的修改在离开页面前都还在，需要保留的内容请先复制。',
  full: '浏览器的存储空间已满，最新的修改没有保存，离开前请先复制。之前保存的内容不受影响。',
  corrupt: '之前保存的内容无法读取，现在显示的是原始内容。损坏的数据没有被删除。',
  newer: '之前保存的内容来自更新版本的课程，现在显示的是原始内容。那份数据没有被删除。',
};
