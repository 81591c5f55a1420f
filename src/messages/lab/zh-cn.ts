import { hex } from '../../../sim-core/isa/disassemble.ts';
import { codes, type en } from './en.ts';

const n = (number: number): string => number.toLocaleString('en');

export const zhCn: typeof en = {
  problems: {
    'not-text': () => '这不是文本文件。波形请存为 VCD，电子表格请存为 CSV。',
    'no-rows': () => '日志里没有任何一行数据。',
    'always-reset': ({ column }) =>
      `每一行里 \`${column}\` 都使 CPU 处于复位状态。如果它不是复位信号，请不要指定 \`reset\`。`,
    'too-long': ({ rows }) => `日志超过了 ${n(rows)} 行。请只比较它的前一部分。`,
    'no-header': () => '日志没有表头，无法区分各列。',
    'unknown-role': ({ name, valid }) => `没有名为 \`${name}\` 的信号。可用的信号有 ${codes(valid, '、')}。`,
    'unknown-column': ({ name }) => `日志里没有名为 \`${name}\` 的列。`,
    'ambiguous-role': ({ role, columns }) => `有好几列都可能是 \`${role}\`：${codes(columns, '、')}。`,
    'ambiguous-column': ({ column, roles }) => `\`${column}\` 这一列可能是 ${codes(roles, '，也可能是 ')}。`,
    'nothing-to-compare': () => '没有哪一列的名字对应这台机器的信号。',
    'no-writes': () => '比较写操作需要 `reg_addr` 或 `mem_write` 列。',
    'no-cycles': () => '日志只列出了写操作，又没有 `cycle` 列，无法逐周期比较。',
    'untraced-machine': ({ pipeline }) =>
      `\`${pipeline}\` 机器没有参考轨迹。只要按序提交，任何 CPU 都可以与五级流水线比较写操作。`,
  },
  notes: {
    'skipped-lines': ({ count, first }) =>
      `跳过了 ${n(count)} 行不是数据的内容：${first.map(({ line, text }) => `第 ${line} 行“${text}”`).join('、')}${count > first.length ? '……' : '。'}`,
    reset: ({ count }) => `略过了首次取指之前处于复位的 ${n(count)} 行。`,
    'unknown-values': ({ count, signals }) =>
      `有 ${n(count)} 行在无关紧要之处出现不定值（x 或 z），涉及 ${codes(signals, '、')}。`,
    'cut-off': () => '日志在最后一行中途被截断，这一行未参与比较。',
    'missing-cycles': ({ count }) => `日志缺少 ${n(count)} 个周期，这些周期没有检查。`,
    'after-end': ({ count, mode }) =>
      `略过了参考运行结束之后的 ${n(count)} ${mode === 'cycles' ? '行' : '次写操作'}。`,
    'cycle-limit': ({ cycles }) => `参考运行在 ${n(cycles)} 个周期的上限处停止。`,
    addresses: ({ of, offset, words }) =>
      `日志中的${of === 'text' ? ' PC ' : '数据地址'}${[
        ...(words ? ['以字为单位'] : []),
        ...(offset === 0 ? [] : [`比参考值${offset > 0 ? '小' : '大'} ${hex(Math.abs(offset))}`]),
      ].join('，并且')}，比较时已作换算。`,
    'swapped-selects': () => '日志用 01 表示 EX/MEM、用 10 表示 MEM/WB，比较时已作换算。',
    'inverted-stall': () => '停顿一列是低电平有效的，比较时已作换算。',
    'stores-unchecked': () => '日志里没有存数操作，所以没有检查它们。',
  },
  formats: { table: '表格', labelled: '带名字的数值', vcd: ' VCD ' },
  read: (format, byCycle) => `日志按${format}读入，${byCycle ? '逐周期' : '按写操作的顺序'}比较。`,
  match: (cycles, writes) =>
    `日志与参考轨迹一致：共 ${writes === undefined ? `${n(cycles)} 个周期` : `${n(writes)} 次写操作`}。`,
  incomplete: (cycles, writes) =>
    `程序还没结束，日志就结束了。已有的部分都一致：${writes === undefined ? '' : `${n(writes)} 次写操作，`}${n(cycles)} 个周期。请延长仿真时间；如果日志不再变长，说明你的 CPU 卡住了。`,
  different: (cycle, writes) =>
    writes === undefined
      ? `第一处差异在第 ${cycle} 个周期。`
      : `第一处差异在第 ${writes + 1} 次写操作，即参考运行的第 ${cycle} 个周期。`,
  onLine: (line) => `它在日志的第 ${line} 行。`,
  atTime: (time) => `在波形中，它紧挨在时刻 ${time} 之前。`,
  values: (signal, logged, expected, instruction) =>
    `${instruction ? `对于 ${instruction}，` : ''}${signal} 是 ${logged}，应当是 ${expected}。`,
  unknown: '不定值',
  writesAgree: '你的写操作全部正确，顺序也对：不同的只是时序或某个控制信号。',
  fits: (machine) => `日志与另一台机器完全吻合：${machine}。`,
  fitsFurther: (machine, cycles) =>
    `日志与另一台机器吻合得更远，直到第 ${cycles} 个周期：${machine}。如果你要做的正是这种设计，请改与它比较，以找出下一处差异。`,
  withSettings: (preset, settings) =>
    settings.length === 0 ? preset : `${preset}，另加 ${settings.join('、')}`,
  headings: {
    signal: '信号',
    reference: '参考值',
    log: '你的日志',
    cause: '可能的原因',
    diagram: '参考运行在此前后的时空图',
  },
  join: (sentences) => sentences.join(''),
};
