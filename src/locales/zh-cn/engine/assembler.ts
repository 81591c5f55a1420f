import type { ElfReason, ImageReason } from '../../../../sim-core/assembler/diagnostics/diagnostic.ts';
import type { LimitName } from '../../../../sim-core/assembler/diagnostics/limits.ts';
import { hex } from '../../../../sim-core/isa/lookup/disassemble.ts';
import type * as en from '../../en/engine/assembler.ts';
import { grouped } from '../../phrasing/numbers.ts';
import { codePoint, ISA_TITLES, shown } from '../../phrasing/source-text.ts';

const q = (text: string): string => `“${shown(text)}”`;
const meant = (suggestion: string | undefined, otherwise: string): string =>
  suggestion ? `是不是想写${q(suggestion)}？` : otherwise;

const LIMITS: Record<LimitName, string> = {
  source: '个源代码字符',
  file: '字节（单个文件）',
  expansion: '个记号（展开宏和重复块之后）',
  'macro-depth': '层宏或块嵌套。请检查宏是否调用了自身',
  'include-depth': '层 .include 嵌套',
  'symbol-depth': '层尚未求值的符号定义',
  expression: '项（单个表达式）',
  memory: '字节的代码和数据。请检查 .space 的大小或重复次数',
  errors: '个错误。请先改正前面的错误，并检查指令集是否选对',
};

const IMAGES: Record<ImageReason, string> = {
  empty: '存储器映像中没有任何字。',
  'partial-word': '二进制映像由 4 字节的字组成，而这个文件的最后一个字不完整。',
  'coe-header':
    '.coe 文件需要先写“memory_initialization_radix=”（2、10 或 16），再写“memory_initialization_vector=”。',
  'not-alone': '存储器映像或 ELF 文件本身就是完整的程序，不能与其他文件合并。数据映像请单独指定。',
  'not-a-program': '这不是汇编文本、存储器映像或 ELF 文件。请另存为纯文本；二进制映像请以 .bin 命名。',
};

const ELF: Record<ElfReason, string> = {
  damaged: '不完整或已损坏。请重新生成',
  'big-endian': '是大端格式，而这里的机器是小端的。请用 -EL 编译',
  machine: '不是 MIPS32 或 RISC-V 程序。请用交叉编译器生成',
  'not-linked': '尚未链接。请用 -static -nostdlib 链接',
  dynamic: '是动态链接或位置无关的。请用 -static -no-pie 链接',
  compressed: '使用了压缩指令。请改用 -march=rv32im 或 -march=rv64imfd 等选项编译',
  address: '的地址超过 4 GiB，或代码未按字对齐。请链接到较低且对齐的地址',
};

export const assembler: typeof en.assembler = {
  'unexpected-character': ({ text }) =>
    `这里不能出现字符${q(text)}（${codePoint(text)}）。请删除它；注释请以 # 开头。`,
  'unexpected-token': ({ text }) => `这里不应出现${q(text)}。请删除它，或检查前面的标点。`,
  'missing-value': () => '这一行没有写完。请在后面补上缺少的操作数。',
  unclosed: ({ opener, closer }) => `这个 ${opener} 没有闭合。请补上对应的 ${closer}。`,
  unopened: ({ name }) => `${name} 没有与之配对的开头。请补上开头，或删除它。`,
  'bad-number': ({ text }) => `${q(text)}不是 64 位以内的数。请写成 42、0x2a 或 0b101010 这样的形式。`,
  'bad-character': ({ text }) => `'${shown(text)}' 不是单个字符。字符串请用双引号。`,
  'division-by-zero': () => '表达式中的除数为零。请修改除数。',
  'not-constant': () => '这个值必须在此处就能确定。请直接写数字，或在前面的行中定义该符号。',
  'not-integer': ({ text }) =>
    `这里需要整数，不能是 ${shown(text)}。小数请用 .float 或 .double 存放，再从内存取出。`,
  'unknown-instruction': ({ name, suggestion }) =>
    `没有${q(name)}这条指令。${meant(suggestion, '请检查拼写；宏必须先定义后使用。')}`,
  'missing-colon': ({ name }) => `没有${q(name)}这条指令。如果它是标号，请写成${q(`${name}:`)}。`,
  'foreign-instruction': ({ name, isa, other, suggestion }) =>
    `${q(name)}是 ${ISA_TITLES[other]} 指令，而这是 ${ISA_TITLES[isa]} 程序。${meant(suggestion, `请改写，或选择指令集 ${other}。`)}`,
  'unknown-register': ({ name, suggestion }) =>
    `没有${q(name)}这个寄存器。${meant(suggestion, '请写寄存器名，或在 $（MIPS）或 x（RISC-V）后写 0 到 31 的编号。')}`,
  'foreign-register': ({ name, isa, other }) =>
    `${q(name)}是 ${other === 'mips32' ? 'MIPS' : 'RISC-V'} 寄存器，而这是 ${ISA_TITLES[isa]} 程序。请写成 ${isa === 'mips32' ? '$t0 或 $8' : 't0 或 x5'} 的形式，或选择指令集 ${other}。`,
  'odd-register': ({ name }) => `双精度数占用一对寄存器，不能放在 ${name} 中。请使用偶数编号的寄存器。`,
  'unknown-name': ({ name, valid }) => `这里不能使用${q(name)}。可用的有：${valid.join('、')}。`,
  'unknown-directive': ({ name, suggestion, skipped }) =>
    `没有${q(name)}这条汇编指示${skipped ? '，已跳过这一行' : ''}。${meant(suggestion, '如果它是标号，请加上冒号。')}`,
  unsupported: ({ name }) =>
    `这里不支持${q(name)}，MARS 和 RARS 也不支持。请换一种写法，或在编译时不使用它。`,
  'wrong-operands': ({ name, forms, suggestion }) =>
    `操作数与${q(name)}不符。应写成${forms.map(q).join('或')}的形式。${meant(suggestion, '')}`,
  'out-of-range': ({ value, min, max, hint }) =>
    `${value} 超出范围：必须${max === Infinity ? `不小于 ${min}` : `在 ${min} 到 ${max} 之间`}。${hint === undefined ? '' : `立即数会做符号扩展：要得到相同的位，请写 ${hint}；或先用 li 装入该值。`}`,
  truncated: ({ value, bytes }) => `${value} 超出 ${8 * bytes} 位，只保留了低位。请改用更宽的数据类型。`,
  'sign-extended': ({ text }) =>
    `与 RARS 一样，${text} 会被符号扩展为负数。若要表示正数，请写 0x0${text.slice(2)}。`,
  'target-too-far': ({ target }) =>
    `目标地址 ${hex(target)} 超出了这条指令的跳转范围。请确认它是代码段中的标号，或改用寄存器跳转。`,
  misaligned: ({ address, multiple }) => `地址 ${hex(address)} 必须是 ${multiple} 的倍数。`,
  'undefined-symbol': ({ name, suggestion }) =>
    `${q(name)}没有定义。${meant(suggestion, '请添加这个标号，或加入定义它的文件。')}`,
  'private-symbol': ({ name, owner }) =>
    `${q(name)}只在 ${owner} 中可见。请在该文件中加上${q(`.globl ${name}`)}。`,
  'duplicate-symbol': ({ name, first }) =>
    `${q(name)}已在 ${first.file} 第 ${first.line} 行定义。请给其中一个改名。`,
  'circular-symbol': ({ name }) => `${q(name)}的定义用到了它自己。请先给它一个值。`,
  'unknown-entry': ({ name, suggestion }) =>
    `入口${q(name)}不是某条指令的标号或地址。${meant(suggestion, '请指定代码段中的标号。')}`,
  'instruction-in-data': ({ name }) => `指令${q(name)}位于数据段中。请在它前面加上 .text。`,
  'data-in-text': () => '这些数据位于代码段开头，会被当作指令执行。请在数据前加 .data，在代码前加 .text。',
  'no-instructions': () => '程序中没有指令。',
  overlap: ({ address }) => `这部分内容要放在 ${hex(address)}，但该地址已被占用。请修改其中一个段的地址。`,
  'macro-arguments': ({ name, given, expected }) =>
    `宏${q(name)}需要 ${expected.join(' 或 ')} 个参数，这里给了 ${given} 个。`,
  'include-refused': ({ name }) => `这里不能包含其他文件。请把${q(name)}的内容粘贴到这一行的位置。`,
  'include-missing': ({ name }) => `无法读取文件${q(name)}。路径是相对于包含它的文件而言的。`,
  'include-cycle': ({ name }) => `${q(name)}直接或间接地包含了自己。请删除其中一条 .include。`,
  'user-error': ({ text }) => `源代码用 .error 中止了汇编：${q(text)}。`,
  'slots-ignored': () =>
    '这段代码自行填充延迟槽，而当前机器没有延迟槽。请把 delaySlot 设为 true，才能按原意运行。',
  'slots-rewritten': () =>
    '编译器填充了延迟槽，而当前机器没有延迟槽，因此调整了这些指令的位置。把 delaySlot 设为 true 可保持原来的顺序。',
  'start-not-entry': ({ name }) =>
    `程序从第一条指令开始执行，从那里到不了 ${name}。请把入口指定为 ${name}，或在开头加上“j ${name}”。`,
  'commented-instruction': () => '分号表示注释开始，所以它后面的指令不会被汇编。请把该指令另起一行。',
  limit: ({ limit, max }) => `已达上限，停止处理：最多 ${grouped(max)} ${LIMITS[limit]}。`,
  'bad-image-word': ({ text, radix }) => `${q(text)}不是 ${radix} 进制的 32 位字。请改正；注释请以 // 开头。`,
  'bad-image': ({ reason }) => IMAGES[reason],
  'other-isa': ({ isa, other }) => `这个文件是为 ${other} 而不是 ${isa} 生成的。请选择指令集 ${other}。`,
  'bad-elf': ({ reason }) => `这个 ELF 文件${ELF[reason]}。`,
};
