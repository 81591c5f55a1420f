import { COMMENT_EXAMPLES } from './comment-examples.ts';
import type { en } from './en.ts';

const number = (n: number): string => n.toLocaleString('en');

export const zhCn: typeof en = {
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
  more: (n) => `另有 ${number(n)} 条未显示。`,
  stale: '改正之前，图中显示的仍是上一个能运行的版本。',
  nothingToRun: '没有可运行的内容，请至少写一条指令。',
  badComment: (comment) => `无法理解这条注释。请写成 \`${COMMENT_EXAMPLES[comment]}\` 的形式。`,

  running: (cycles) => `正在运行：已执行 ${number(cycles)} 个周期`,
  progress: '距周期上限的进度',
  stop: '停止',
  stopped: (cycles) => `运行到第 ${number(cycles)} 周期时已被你停止。`,
  failed: (cycles) => `无法在后台继续运行，这里只显示前 ${number(cycles)} 个周期。`,

  transport: '运行控制',
  back: '后退一步',
  step: '前进一步',
  play: '播放',
  pause: '暂停',
  cycle: '周期',
  position: (cycle, total) => `第 ${number(cycle)} / ${number(total)} 周期`,
  nextHazard: '下一处冒险',
  noHazard: '后面没有冒险',
  speed: '速度',
  perSecond: (cycles) => `${cycles} 周期/秒`,

  sum: ({ instructions, overlapped, fill, lost, unfinished }) =>
    `= 指令 ${number(instructions)}` +
    (overlapped > 0 ? ` − 重叠 ${number(overlapped)}` : '') +
    ` + 填充 ${fill}` +
    (lost > 0 ? ` + 损失 ${number(lost)}` : '') +
    (unfinished > 0 ? ` + 未完成的指令占用 ${number(unfinished)}` : ''),
  forInstructions: (count) => `执行 ${number(count)} 条指令`,
  whereLost: '损失的周期去了哪里',
  noneLost: '没有损失任何周期。',
  lostAt: (kind, instruction, line) => `${line ? `第 ${line} 行 ` : ''}\`${instruction}\`：${kind}。`,
  seeCycle: (cycle) => `查看第 ${cycle} 周期`,
};
