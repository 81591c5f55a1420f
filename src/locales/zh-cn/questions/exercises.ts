import type { Measure } from '../../../questions/model/question.ts';
import type * as en from '../../en/questions/exercises.ts';
import { say } from '../../phrasing/by-code.ts';
import { codes } from '../../phrasing/source-text.ts';
import type { Wording } from '../../wording.ts';
import { proofs } from '../proofs.ts';
import { explain } from '../views/diagram.ts';

const way = (taken: boolean): string => (taken ? '跳转' : '不跳转');

const COUNTS: Record<Measure, readonly [name: string, question: string]> = {
  cycles: ['周期数', '这段程序需要多少个周期？'],
  instructions: ['指令数', '一共有多少条指令执行完成？'],
  cpi: ['CPI', '把填充流水线的周期也算在内，这次运行的 CPI 是多少？请保留两位小数，或写成分数。'],
  ipc: ['IPC', '整个运行过程中，平均每个周期完成多少条指令？请保留两位小数，或写成分数。'],
  stalls: ['停顿周期数', '数据冒险和结构冒险一共造成多少个周期的停顿？'],
  'load-use-stalls': ['取数-使用停顿数', '等待取数指令一共花了多少个周期？'],
  lost: ['损失的周期数', '不算填充流水线，一共损失了多少个周期？'],
  'lost-data': ['数据冒险损失的周期数', '数据冒险损失了多少个周期？'],
  'lost-control': ['控制冒险损失的周期数', '分支和跳转损失了多少个周期？'],
  'lost-structural': ['结构冒险损失的周期数', '结构冒险损失了多少个周期？'],
  'lost-exception': ['异常损失的周期数', '异常和系统调用损失了多少个周期？'],
  branches: ['分支次数', '条件分支一共执行了多少次？'],
  'taken-branches': ['分支跳转次数', '条件分支一共跳转了多少次？'],
  mispredictions: ['预测错误次数', '分支预测一共错了多少次？'],
  accuracy: ['预测准确率', '分支预测的准确率是百分之多少？'],
  squashed: ['作废的指令数', '有多少条指令取出后又被作废？'],
  forwards: ['前递的操作数个数', '有多少个操作数是通过前递得到的？'],
  exceptions: ['异常次数', '有多少次异常进入了处理程序？'],
  interrupts: ['中断次数', '一共响应了多少次中断？'],
  speedup: ['加速比', '时钟频率相同时，这次运行相对于基准的加速比是多少？请保留两位小数，或写成分数。'],
  saved: ['节省的周期数', '与基准相比，这次运行节省了多少个周期？'],
};
const measures = Object.fromEntries(
  Object.entries(COUNTS).map(([key, [name]]) => [key, name]),
) as Wording['measures'];

const quantities: Wording['quantities'] = {
  period: '时钟周期',
  frequency: '时钟频率',
  latency: '延迟',
  throughput: '吞吐率',
  cpi: 'CPI',
  cycles: '周期数',
  time: '执行时间',
  speedup: '加速比',
};
const PARTS = {
  epc: '保存的 PC（EPC）',
  cause: '异常原因',
  cycle: '响应异常的周期',
  squashed: '被作废的指令',
};
const EFFECTS = {
  hazard: '构成冒险',
  'no-hazard': '不构成冒险',
  stall: '引起停顿',
  'no-stall': '不引起停顿',
};
const equation = (name: string, working: string | undefined, value: string): string =>
  `${[name, working, value].filter(Boolean).join(' = ')}。`;
const blanks: Wording['tasks']['value'] = ({ cycle, fields }) =>
  `写出${cycle === undefined ? '程序结束时' : `第 ${cycle} 个周期中`} ${codes(
    fields.map(({ name }) => name),
    '、',
  )} 的值。`;

export const exercises: typeof en.exercises = {
  kinds: {
    count: '计数',
    performance: '性能计算',
    diagram: '时空图',
    signals: '控制信号',
    value: '求值',
    dependences: '数据相关',
    nops: '插入 nop',
    reorder: '指令调度',
    'delay-slot': '延迟槽',
    program: '编程',
    predictor: '跟踪预测器',
    exception: '异常',
    choice: '选择',
  },
  topics: {
    'single-cycle': '单周期数据通路',
    pipelining: '流水线数据通路',
    hazards: '冒险',
    forwarding: '前递',
    control: '控制冒险',
    prediction: '分支预测',
    exceptions: '异常与中断',
    performance: '性能',
    'multi-unit': '多周期部件',
    'multiple-issue': '多发射',
    testing: '测试自己的 CPU',
  },
  measures,
  quantities,
  tasks: {
    count: ({ measure }) => COUNTS[measure][1],
    performance: ({ find, unit }) =>
      `求${find === 'cpi' ? ' ' : ''}${quantities[find]}${unit ? `（单位：${unit}）` : ''}。`,
    diagram: ({ stages }) =>
      stages.length === 1
        ? '标出每条指令在哪个周期执行。'
        : '填写时空图。停顿时重复写该级的名称，或者写 `*`。',
    signals: blanks,
    value: blanks,
    dependences: ({ kinds, hazards }) =>
      `标出寄存器上所有直接的 ${kinds.join('、')} 相关` +
      (hazards === false
        ? '。'
        : hazards === 'stalls'
          ? '，并指出哪些会让这台机器停顿。'
          : '，并指出哪些构成冒险，即需要停顿或前递。'),
    nops: () => '这台机器从不停顿。请插入最少的 nop，使每条指令都读到正确的值。',
    reorder: () => '调整指令的顺序，使程序功能不变而周期数最少。',
    'delay-slot': () => '选一条指令放入延迟槽，使程序功能不变而周期数最少。',
    program: ({ budget }) => `编写程序，通过全部测试${budget ? `，每个测试不得超过 ${budget} 个周期` : ''}。`,
    predictor: ({ ask }) =>
      `对每次分支，写出${ask.map((what) => (what === 'state' ? '更新后的计数器' : '预测结果（T 或 N）')).join('和')}。`,
    exception: ({ nth, ask }) =>
      `对第 ${nth} 次异常或中断，写出${ask.map((part) => PARTS[part]).join('、')}。` +
      (ask.includes('squashed') ? '引发异常的指令本身也算被作废。' : ''),
    choice: ({ multiple }) => (multiple ? '选出所有正确的选项。' : '选出一个正确的选项。'),
  },
  hints: {
    identity: '周期数 = 完成的指令数 + 填充流水线的周期数 + 损失的周期数。逐项求出即可。',
    'per-instruction': '这台机器上指令互不重叠，把执行的每条指令的周期数加起来即可。',
    'walk-through': '逐条跟踪程序的执行，记下每次分支的去向。',
    'find-dependences':
      '找一找：哪条指令要读的寄存器是它前面三条之内的指令写的？这个值何时产生，又何时要用？',
    'follow-branches': '每当取指走错方向，分支或跳转在哪一级确定，它前面有几级，就损失几个周期。',
    'memory-port': '存储器只有一个端口时，只要 MEM 级有访存指令，就不能取指。',
    'iron-law': '执行时间 = 指令数 × CPI × 时钟周期。',
    'slowest-stage': '时钟周期必须容得下一个周期内最慢的那项工作；如果有流水线寄存器，还要加上它的延迟。',
    penalties: '每类事件都会增加 CPI：遇到它的指令占全部指令的比例，乘以每次损失的周期数。',
    ratio: '先分别算出两次运行的周期数，再作比较。',
    'stall-holds-younger': '一行一行地填。一条指令停顿时，它后面的指令原地不动，前面的指令照常前进。',
    'place-instructions': '先确定那个周期里每一级是哪条指令，别忘了此前的停顿。',
    'forward-codes':
      '把 EX 级指令的源寄存器与 EX/MEM（10）、MEM/WB（01）中的目的寄存器比较。较新的结果优先，0 号寄存器从不前递。',
    'control-lines': '想想这条指令需要什么：ALU 的第二个操作数从哪里来？是否访存？是否写寄存器？',
    'follow-values': '按顺序跟踪各个值，记下每个寄存器在哪个周期被读、在哪个周期被写。',
    'latest-writer': '对指令要读的每个寄存器，向上找到最近一条写它的指令。',
    'nop-distance': '一条 nop 会让跨过它的每个相关的距离都加一，所以一条 nop 可以同时解决两个冒险。',
    'fill-gaps': '先找出每处停顿，再找一条无关的指令放到写和读之间。尽早取数往往有用。',
    'slot-always-runs': '无论分支是否跳转，延迟槽中的指令都会执行，而且是在分支读完操作数之后。',
    'slot-sources': '先试试分支之前的指令。若取自分支之后，它在另一条路径上必须无害。',
    'correct-first': '先保证对任何输入都正确，而不只是给出的测试；然后再看哪里损失了周期。',
    'predict-then-train': '先用分支执行前的状态作预测，再用实际结果更新状态。',
    precise: '引发异常的指令之前的指令全部完成；它自己和它之后的指令不留任何痕迹。',
    'each-option': '逐个检验选项，试着为它找一个反例。',
  },
  unreadable: {
    empty: () => '请先填写答案。',
    malformed: () => '这个答案与题目不符。',
    'too-long': () => '答案太长了。',
    'not-a-number': () => '无法识别这个数。可以写成 13、1.2、6/5 或 0xD。',
    'not-whole': () => '这里的答案是整数。',
    'pick-one': () => '只能选一个选项。',
    'not-in-range': ({ max }) => `请填写 0 到 ${max} 之间的数。`,
    'not-bits': ({ bits }) => (bits === 1 ? '请填写 0 或 1。' : `请填写 ${bits} 位二进制数。`),
    'not-one-of': ({ text, valid }) => `无法识别“${text}”。请从 ${valid.join('、')} 中选用。`,
    assembly: () => '程序还不能通过汇编。',
  },
  notes: {
    'look-at': ({ first, second }) => `注意 \`${first}\`${second ? ` 和 \`${second}\`` : ''}。`,
    'round-less': () => '很接近了。请多保留几位，到最后再舍入。',
    baseline: () => '基准：',
    'this-design': () => '本题的情形：',
    'as-written': () => '按原来的顺序：',
    'best-order': () => '调整之后：',
    'ends-otherwise': () => '用本题给出的初值运行，程序结束的方式就变了。',
    'keep-nop': () => '这里没有哪条指令能安全地省下周期，所以保留 nop。',
    'no-dependences': () => '不存在这类相关。',
    'more-options': () => '你选的都对，但还没有选全。',
    executed: ({ instructions, cycles }) => `完成 ${instructions} 条指令，用 ${cycles} 个周期。`,
    fill: ({ cycles }) => `填充流水线用 ${cycles} 个周期，其间没有指令完成。`,
    'other-losses': ({ cycles }) => `此后又损失 ${cycles} 个周期。`,
    'class-cycles': ({ instructions, each }) => `${instructions} 条指令各用 ${each} 个周期。`,
    total: ({ terms, cycles }) =>
      `合计 ${terms.length > 1 ? `${terms.join(' + ')} = ` : ''}${cycles} 个周期。`,
    measured: ({ measure, working, value }) => equation(measures[measure], working, value),
    calculated: ({ quantity, working, value }) => equation(quantities[quantity], working, value),
    branches: ({ total, taken, mispredicted }) =>
      `分支共执行 ${total} 次，其中跳转 ${taken} 次，预测错误 ${mispredicted} 次。`,
    field: ({ name, value }) => (value === 'X' ? `\`${name}\` 在这里是无关项。` : `\`${name}\` = ${value}。`),
    'wrong-fields': ({ names }) => `请再检查 ${codes(names, '、')}。`,
    'wrong-cell': ({ instruction, cycle }) => `第一个错误在 \`${instruction}\` 一行的第 ${cycle} 个周期。`,
    'wrong-step': ({ step }) => `第一个错误在第 ${step} 次分支。`,
    'wrong-part': ({ part }) => `请再检查${PARTS[part]}。`,
    marks: ({ missing, extra, misjudged }) =>
      [
        missing > 0 && `漏标了 ${missing} 个相关。`,
        extra > 0 && `有 ${extra} 处并不是直接相关。`,
        misjudged > 0 && `有 ${misjudged} 个相关找对了，但后面的勾选不对。`,
      ]
        .filter(Boolean)
        .join(''),
    dependence: ({ kind, from, to, register, distance, effect }) =>
      `\`${from}\` 与 \`${to}\` 在 \`${register}\` 上有 ${kind} 相关，距离为 ${distance}${effect ? `，${EFFECTS[effect]}` : ''}。`,
    'too-close': ({ consumer, producer, register, example }) =>
      `\`${consumer}\` 读 \`${register}\` 时，\`${producer}\` 的结果还送不到。` +
      (example?.outcome.code === 'value'
        ? `${proofs.start(example)}这时读到的是 ${example.outcome.found}，而正确的值是 ${example.outcome.expected}。`
        : ''),
    'spare-nops': ({ used }) => `用 ${used} 条 nop 程序是正确的，但还可以更少。`,
    'insert-nops': ({ count, before }) => `在 \`${before}\` 之前插入 ${count} 条 nop。`,
    'fewest-nops': ({ count }) =>
      count === 0 ? '不需要 nop。' : `共 ${count} 条 nop，无论怎样放都不能更少。`,
    broken: ({ kind, first, second, register }) =>
      `\`${first}\` 必须留在 \`${second}\` 之前：${register ? `它们在 \`${register}\` 上有 ${kind} 相关` : '它们可能访问同一个存储字'}。`,
    counterexample: ({ example }) => proofs.counterexample(example),
    undecided: ({ limit }) => `无法确定它与原程序的功能是否相同：${say(proofs.limits, limit)}。`,
    'no-saving': ({ cycles, original }) => `需要 ${cycles} 个周期，原来是 ${original} 个。`,
    'not-stalls': ({ cycles }) =>
      `其中 ${cycles} 个周期只是多周期部件在完成自己的运算，没有指令因冒险而等待，所以不计在内。`,
    takes: ({ cycles, original, best }) =>
      `功能不变，需要 ${cycles} 个周期，原来是 ${original} 个。${{ proven: '这已是最优。', known: '目前没有找到更好的顺序。', no: '还可以更少。' }[best]}`,
    listing: ({ program }) => `\`\`\`\n${program.trimEnd()}\n\`\`\``,
    'fill-slot': ({ instruction, copied }) =>
      copied
        ? `把 \`${instruction}\` 复制到延迟槽，并让分支改跳到它的下一条指令。`
        : `把 \`${instruction}\` 移入延迟槽。`,
    forbidden: ({ name }) => `本题不允许使用 \`${name}\`。`,
    prediction: ({ step, predicted, taken, before, after }) =>
      `第 ${step} 次：预测${way(predicted)}，实际${way(taken)}，预测${predicted === taken ? '正确' : '错误'}。${before ? `计数器 ${before} → ${after}。` : ''}`,
    exception: ({ fault, instruction, stage, cycle, epc }) =>
      fault === 'interrupt' || instruction === undefined
        ? `机器在第 ${cycle} 个周期响应${explain.faults[fault]}，保存的地址是 ${epc}，即最早一条尚未完成的指令。`
        : `\`${instruction}\` 引发${explain.faults[fault]}，第 ${cycle} 个周期${stage ? `在 ${stage} 级` : ''}得到响应，EPC 为 ${epc}。`,
    squashed: ({ instructions }) =>
      instructions.length > 0 ? `被作废的指令：${codes(instructions, '、')}。` : '没有指令被作废。',
    option: ({ option, right, found }) =>
      `选项 ${String.fromCharCode(64 + option)} ${right ? '正确' : '错误'}${found ? `（模拟结果为 ${found}）` : ''}。`,
  },
  outcomes: {
    passed: ({ cycles }) => `通过，用了 ${cycles} 个周期`,
    failed: () => '未通过',
    endless: ({ limit }) => `程序不会结束，已在 ${limit} 个周期后停止`,
    'too-slow': ({ cycles, budget }) => `结果正确，但用了 ${cycles} 个周期，上限是 ${budget} 个`,
    'missing-label': ({ name }) => `测试需要标号 \`${name}\``,
    'labels-overlap': ({ first, second }) =>
      `\`${first}\` 和 \`${second}\` 占用了同一个存储字，它们应各有自己的空间`,
    mismatch: ({ where, expected, found }) =>
      where
        ? `\`${where}\` 应为 ${expected}，实际为 ${found}`
        : `输出应为 ${JSON.stringify(expected)}，实际为 ${JSON.stringify(found)}`,
  },
  faulted: (fault) => `程序出错停止：${fault}`,
  test: (test, hidden, outcome) => `测试 ${test}${hidden ? '（隐藏）' : ''}：${outcome}。`,
  loss: (cycles, why) => `损失 ${cycles} 个周期：${why}`,
  cycle: (cycle, stages, hazards) => `第 ${cycle} 个周期：${stages}。${hazards}`,
  bubble: '气泡',
  writes: (cycle, who, register, value, stale) =>
    `第 ${cycle} 个周期，\`${who}\` 把 ${value} 写入 \`${register}\`${stale ? '，它读到的是旧值' : ''}。`,
};
