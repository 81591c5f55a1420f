import type { MarkupSlip, Warning } from '../../../questions/warnings.ts';
import type { ByCode } from '../../by-code.ts';
import { nameMisconception } from '../index.ts';
import { describeLimit } from '../proofs/index.ts';

const code = (names: readonly string[]): string => names.map((name) => `\`${name}\``).join('、');

const MARKUP: Record<MarkupSlip, string> = {
  emphasis: '中的符号会被 Markdown 当作强调而消失。请用反引号括起来，或在每个符号两边加空格。',
  unclosed: '不会加粗，星号会原样显示。请把标点和空格放在星号之外。',
  backslash: '会少一个反斜杠。请用反引号括起来。',
  image: '不会显示为图片。',
  link: '会被当作链接。请用反引号括起来。',
  'joined-code': '会与上一行连成一行。请在程序前后各加一行三个反引号。',
  formula: '会原样显示，不会排成公式。',
  parameter: '会原样显示，因为这道题没有 `parameters`。',
};

export const zhCn: ByCode<Warning> = {
  'already-best': () => '程序按现在的写法已是最优。',
  unproven: ({ limit }) => `无法判定：${describeLimit(limit, 'zh-cn')}。以找到的最好结果为目标。`,
  'unreached-answer': ({ stated, found }) =>
    `给出的答案是 ${stated}，但找到的最好结果是 ${found}，达到它即得满分。`,
  'rough-answer': ({ stated, actual }) =>
    `给出的答案 ${stated} 是截断的，不是四舍五入的，引擎算出的是 ${actual}。`,
  'partial-answer': ({ names }) => `给出的答案没有写 ${code(names)}，这部分无从核对。`,
  'omitted-gap': ({ row, cycle }) =>
    `第 ${row} 行隔了一段才在第 ${cycle} 个周期开始，给出的答案没有体现这一点。在行首写上 \`${cycle}:\` 即可核对。`,
  expands: ({ name, count }) =>
    `\`${name}\` 会展开成 ${count} 条指令，答案按展开后的计算。如果希望学生把它算作一条，请改写成真实指令。`,
  'wide-tolerance': ({ percent, low, high }) =>
    `容差为 ${percent}%，${low} 到 ${high} 之间的答案都得满分。百分之一请写成 \`1%\`。`,
  'tolerance-admits': ({ answer, misconception }) =>
    `按现在的容差，${answer} 也得满分，而它来自一种错误（${nameMisconception(misconception, 'zh-cn')}）。请调小 \`tolerance\`。`,
  'no-effect': ({ name, beside }) => `${beside ? `有了 \`${beside}\`，` : '在这里 '}\`${name}\` 不起作用。`,
  'never-happens': ({ name }) => `\`${name}\` 所说的情况在这次运行中没有发生。`,
  'counts-to-limit': () => '运行因 `maxCycles` 而停止，答案取决于它。学生看不到这个值，请写进题目。',
  repeated: ({ name }) => `\`${name}\` 问了两次，因此会计两次分。`,
  untouched: ({ name }) => `程序从不写 \`${name}\`。是不是写错了寄存器？`,
  'dead-is-read': ({ name }) => `基本块之后还会读 \`${name}\`，所以它在那里的值仍然重要。`,
  'high-half': ({ name }) => `\`${name}\` 此时的值超过 32 位，而答案只取低 32 位。`,
  'bases-meet': ({ first, second }) =>
    `\`${first}\` 和 \`${second}\` 访问同一个字，所以 \`distinctBases\` 对这个程序不成立。`,
  'breaks-dependence': ({ first, second }) =>
    `最优顺序把 \`${second}\` 放在 \`${first}\` 之前。这打破了一个相关，但已证明不改变结果。保持全部相关的学生得不到满分。`,
  'harmless-hazard': ({ first, second }) =>
    `最优的插法让 \`${second}\` 读不到 \`${first}\` 的结果，但已证明它读到的值与该结果相同。为每个冒险都插入 nop 的学生只得一半分。`,
  'foreign-instruction': ({ name }) => `\`${name}\` 属于另一种指令集，在这里起不到禁止的作用。`,
  'not-straight': () => '相关是按从上到下的顺序判断的，但这个程序并不这样执行。',
  'figure-missing': ({ name, value }) =>
    `题目中似乎没有给出 \`${name}\` 的 ${value} ps，而学生只能看到题目。`,
  'figure-in-ns': ({ name, value }) =>
    `\`${name}\` 的单位是 ps，而题目写的是 ${value} ns。请写 ${value * 1000}。`,
  'five-stage-penalty': ({ name }) =>
    `\`${name}\` 中的周期数是按五级流水线算的，而这台机器不是。请直接写数字。`,
  'constant-passes': () =>
    '各个测试期望的结果都相同，不看输入、直接给出固定结果的程序也能通过。请加一个期望其他结果的隐藏测试。',
  'empty-earns': ({ percent }) => `什么都不做的程序也能得 ${percent}%。请给结果设别的初值，或增加测试。`,
  'option-number': ({ option, claimed }) =>
    `选项 ${option} 的断言写的是 ${claimed}，而它的文字里只有别的数。`,
  'shuffled-reference': ({ option }) => `选项 ${option} 按位置引用其他选项，而 \`shuffle\` 会打乱位置。`,
  markup: ({ slip, excerpt }) => `“${excerpt}”${MARKUP[slip]}`,
  'cut-text': ({ rest }) => `YAML 会把“${rest}”当作注释，学生看不到。请给这段文字加引号。`,
  'joined-program': () => 'YAML 会把这个程序的各行连成一行，注释之后的指令就丢失了。请用 `|` 开头。',
  'machine-replaced': ({ names }) =>
    `这里的机器会整个取代文件的机器，文件中的 ${code(names)} 不再适用。请写明 \`preset\`，或重复这些设置。`,
  'one-sided': ({ name, missing }) => `\`${name}\` 没有 \`${missing}\` 版本，该指令集的题目将没有这一项。`,
};
