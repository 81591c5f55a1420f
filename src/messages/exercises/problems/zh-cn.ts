import type { Problem, Requirement } from '../../../questions/problems.ts';
import { describeDiagnostic } from '../../assembler/index.ts';
import type { ByCode } from '../../by-code.ts';
import { describeFault, describeMachineProblem, describeSetupProblem } from '../../run/index.ts';
import { describeOutcome } from '../index.ts';
import { machinesOf } from './machines.ts';

const NEEDS: Record<Requirement, string> = {
  'straight-line': '这种题型要求程序按顺序把每条指令执行一次，不能有发生跳转的分支或延迟槽。',
  'plain-instructions': '每行必须是一条真实指令。会展开成多条的伪指令请直接写出。',
  'five-stage': '这里需要五级流水线；插入 nop 的题还要求指令与数据存储器分开。',
  datapath: '只有五级流水线和单周期机器才能询问连线和流水线寄存器的值。',
  'delay-slot': '这种题型需要带延迟槽的机器，例如 `delay-slot`。',
  'nop-in-slot': '程序只能有一个代码段，且某条分支或跳转之后要有一条 `nop`。',
  block: '到下一个标号、分支、跳转或系统调用为止，基本块至少应有 2 条指令；`block` 必须是程序中的标号。',
  'short-program': '时空图最多 24 行。请缩短程序，或设置 `rows`。',
  'short-listing': '这种题型的程序最多 64 条指令。',
  'open-row': '至少要留一行给学生填写。',
  exception: '运行中没有发生这次异常或中断。',
  outcomes: '请写出 1 到 64 次分支结果，例如 `T T N` 或 `0x40:T 0x48:N`。',
  'one-table': '这种预测器没有唯一的计数器可问。请使用 `ask: [prediction]`。',
  comparison:
    '断言需要 `measure`、`value`、`detects` 之一，并用 `is`、`isNot`、`lessThan` 或 `moreThan` 与一个数或另一个量比较。',
  'one-right': '除非设置 `multiple: true`，否则必须恰有一个选项正确。',
  'some-right': '至少要有一个选项正确。',
  finite: '这个量在这里没有值。',
  unit: '单位与所求的量不符。',
  'whole-mix': '各类指令的比例之和必须为 1。',
  instruction: '程序中没有指令。',
  'cared-for': '这些信号在该周期都是无关项，任何答案都会算对。',
  interlock: '这种题型需要遇到数据冒险会停顿的机器。',
  position: '程序中没有这个序号的指令。',
};
const TYPES: Readonly<Partial<Record<string, string>>> = {
  string: '文本',
  number: '数',
  int: '整数',
  boolean: '布尔值',
  array: '列表',
  object: '键值对',
  record: '键值对',
};
const SLIPS = {
  tab: '请用空格缩进，不要用制表符。',
  quotes: '含有冒号或以符号开头的文本需要加引号。',
  indent:
    '同一层的键要对齐，键后面是半角冒号和一个空格。程序的键后面要写 `|`，程序的各行都不能比第一行更靠左。',
};
const suggest = ({ nearest, valid }: { nearest?: string; valid: readonly string[] }): string =>
  nearest ? `是不是 \`${nearest}\`？` : `可用的有：${valid.join('、')}。`;

export const zhCn: ByCode<Problem> = {
  yaml: ({ reason, likely }) =>
    likely ? `这不是有效的 YAML。${SLIPS[likely]}` : `这不是有效的 YAML（${reason}）。`,
  'needs-block': ({ name }) => `请写成 \`${name}: |\`，否则 YAML 会把下面各行并成一行。`,
  'too-large': ({ limit }) => `文件超过了 ${limit / 2 ** 20} MB，请拆分。`,
  'too-many-aliases': () => '文件展开后的值太多，请少用别名。',
  'too-deep': () => '嵌套太深，或者某个别名包含了它自己。',
  'unknown-key': (problem) => `未知的键 \`${problem.name}\`。${suggest(problem)}`,
  'missing-key': ({ name }) =>
    `缺少 \`${name}\`。${name === 'format' ? '请在文件开头写上 `format: 1`。' : ''}`,
  'duplicate-key': ({ name }) => `\`${name}\` 出现了两次。`,
  'unknown-anchor': ({ name }) => `这个别名之前没有锚点 \`&${name}\`。以 * 开头的文本需要加引号。`,
  'bad-choice': (problem) => `这里不能用 \`${problem.value}\`。${suggest(problem)}`,
  'bad-type': ({ name, expected, path }) =>
    `${name ? `\`${name}\` ` : '文件内容'}${typeof path.at(-1) === 'number' ? '的每一项' : ''}必须是${expected.map((type) => TYPES[type] ?? type).join('或')}。`,
  'out-of-range': ({ name, side, bound, size }) =>
    `\`${name}\` ${size ? '的长度' : ''}不能${side === 'min' ? '小于' : '大于'} ${bound}。`,
  'bad-value': ({ name }) =>
    name === 'id' ? 'id 由字母、数字、点和连字符组成，最多 80 个字符。' : `\`${name}\` 不能为空、零或负数。`,
  'duplicate-id': ({ id }) => `已有另一道题使用 id \`${id}\`。`,
  'missing-translation': ({ locale }) => `这段文字缺少 \`${locale}\` 版本。`,
  'missing-isa': ({ family }) => `这道题没有 \`${family}\` 版本。请补上，或用 \`isa\` 限定指令集。`,
  machine: ({ problem }) => describeMachineProblem(problem, 'zh-cn'),
  setup: ({ problem }) => describeSetupProblem(problem, 'zh-cn'),
  'setup-comment': () => '无法识别这条初始化注释。',
  assembly: ({ diagnostic }) => describeDiagnostic(diagnostic, 'zh-cn'),
  faults: ({ fault }) =>
    `程序出错停止：${describeFault(fault, 'zh-cn')}。如果是有意的，请加上 \`ends: exception\`。`,
  endless: ({ limit }) =>
    `程序运行 ${limit} 个周期后仍未结束。请调大 \`maxCycles\`；如果是有意的，请加上 \`ends: limit\`。`,
  'no-such-cycle': ({ cycle, cycles }) => `没有第 ${cycle} 个周期：这次运行共 ${cycles} 个周期。`,
  needs: ({ requirement }) => NEEDS[requirement],
  'wrong-answer': (problem) =>
    `给出的答案是 ${problem.stated}，但引擎算出的是 ${problem.actual}。` +
    (problem.expanded ? `注意 \`${problem.expanded}\` 会展开成多条指令。` : '') +
    (machinesOf(problem).length > 0 ? `若改用 ${machinesOf(problem).join(' 或 ')}，这个答案就是对的。` : ''),
  'solution-fails': ({ test, outcome }) =>
    `参考程序没有通过测试 ${test}：${describeOutcome(outcome, 'zh-cn')}。`,
  'solution-forbidden': ({ name }) => `参考程序使用了被禁止的 \`${name}\`。`,
  'starter-passes': () => '初始代码已经能通过全部测试。',
  'empty-passes': () => '什么都不做的程序也能通过全部测试。',
  'unknown-instruction': ({ name, nearest }) =>
    `\`${name}\` 不是指令，起不到禁止的作用。${/[\s,]/.test(name) ? '每个名字请单独写成一项。' : nearest ? `是不是 \`${nearest}\`？` : ''}`,
  'option-text': ({ option, text, claimed }) =>
    `选项 ${option} 显示的是 ${text}，而它的断言写的是 ${claimed}。`,
  'unsound-claim': ({ option, reason }) =>
    `选项 ${option} 的断言不可能成立：${reason === 'backwards' ? '`from` 应是较早的指令，`to` 应是较晚的指令' : '它的值无法识别'}。`,
  'bad-tolerance': ({ value }) => `${value} 不是有效的容差。请写成 \`1%\` 或 \`0.01\`，最大为 50%。`,
  'key-fails': () => '引擎自己的答案得不到满分。',
  'wrong-option': ({ option, holds, found }) =>
    `选项 ${option} 被标为${holds ? '错误，实际却正确' : '正确，实际却错误'}${found ? `：引擎算出的是 ${found}` : ''}。`,
  'equal-options': ({ first, second }) => `选项 ${first} 和选项 ${second} 相同。`,
};
