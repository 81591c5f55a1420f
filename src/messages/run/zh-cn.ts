import type { RunMessages } from './en.ts';

const list = (names: readonly string[]): string => names.join('、');

export const zhCn: RunMessages = {
  machine: {
    'not-a-machine': () => '机器应写成预设的名称，或一组设置，例如 { preset: bubble, branchStage: ID }。',
    'unknown-preset': ({ name, valid }) => `没有名为“${name}”的预设。可用的预设有：${list(valid)}。`,
    'unknown-setting': ({ name, valid }) => `没有名为“${name}”的设置。可用的设置有：${list(valid)}。`,
    'bad-choice': ({ setting, value, valid }) => `${setting} 不能取“${value}”。可取的值有：${list(valid)}。`,
    'bad-number': ({ setting, value, min, max }) =>
      `${setting} 不能取“${value}”，它应是 ${min} 到 ${max} 之间的整数。`,
    conflict: ({ first, second, reason }) =>
      `${first.setting}=${first.value} 不能与 ${second.setting}=${second.value} 同时使用：${zhCn.conflicts[reason]}`,
  },
  conflicts: {
    'slot-needs-mips': '只有 MIPS 有延迟槽。',
    'slot-excludes-prediction': '带延迟槽的机器没有分支目标缓冲，预测器只能是 not-taken 或 stall。',
    'stall-excludes-prediction': '遇到转移就停顿的机器不做任何预测。',
    'check-needs-interlock': '没有互锁，也就没有冒险检测。',
    'ways-must-divide': '表项数必须是路数的整数倍。',
    'not-on-this-pipeline': '这种机器没有该项设置。',
    'not-on-this-platform': '这个平台没有该项设置。',
  },

  setup: {
    'unknown-register': ({ name }) => `“${name}”不是这个指令集的寄存器。`,
    'zero-register': ({ name }) => `${name} 恒为 0，不能赋初值。`,
    'bad-value': ({ where, value }) =>
      `${where} 的初值不能是“${value}”：应是一个放得下的数，或程序中的标号。`,
    'bad-address': ({ value }) => `“${value}”不是有效地址：应是 4 的倍数，或程序中的标号。`,
    'bad-interrupt': ({ cycle, line }) =>
      `不能在第 ${cycle} 个周期发出 ${line} 号中断：周期从 1 算起，中断号为 1、2 或 3。`,
    'bad-cycle-limit': ({ value, max }) => `周期上限不能是 ${value}，它应是 1 到 ${max} 之间的整数。`,
  },
  faults: {
    overflow: () => '算术溢出',
    trap: () => '自陷条件成立',
    breakpoint: () => '遇到断点',
    'undefined-instruction': () => '指令未定义',
    'fetch-misaligned': (address) => `跳转地址 ${address} 未对齐`,
    'fetch-address': (address) => `跳转地址 ${address} 处没有指令`,
    'load-misaligned': (address) => `取数地址 ${address} 未对齐`,
    'load-address': (address) => `取数地址 ${address} 非法`,
    'load-page': (address) => `从 ${address} 取数时缺页`,
    'store-misaligned': (address) => `存数地址 ${address} 未对齐`,
    'store-address': (address) => `存数地址 ${address} 非法`,
    'store-page': (address) => `向 ${address} 存数时缺页`,
    interrupt: () => '中断没有处理程序',
    'transfer-in-slot': () => '发生转移的指令，其延迟槽里又是分支或跳转（请在两者之间加一条 nop）',
    'memory-limit': (limit) => `写过的内存超过了 ${limit} 的上限`,
  },
  services: {
    'unknown-service': ({ number, inFirstArgument }) =>
      inFirstArgument
        ? `没有 ${number} 号系统服务（服务号应放在 a7 或 $v0 中，而不是像 Venus 那样放在 a0 中）`
        : `没有 ${number} 号系统服务`,
    'unsupported-service': ({ number, name }) => `不支持 ${number} 号系统服务（${name}）`,
    'bad-input': ({ expected, found }) => `输入“${found}”不是${expected === 'integer' ? '整数' : '数字'}`,
    'input-ended': () => '输入已经读完',
    'bad-argument': ({ name, value }) => `${name} 的参数 ${value} 不合法`,
    'output-limit': ({ limit }) => `输出超过了 ${limit} 个字符的上限`,
  },
  faultAt: (what, instruction, line, address) =>
    `${what}，位于${line === undefined ? `地址 ${address} 处` : `第 ${line} 行`}的“${instruction}”`,
  stops: {
    end: () => '程序执行到了代码末尾。',
    exit: ({ exitCode }) => `程序退出，退出码为 ${exitCode}。`,
    idle: () => '程序停在一条跳转到自身的指令上。',
    limit: ({ cycles }) =>
      `运行达到 ${cycles.toLocaleString('zh-CN')} 个周期的上限，已停止。程序可能不会结束。`,
    input: () => '程序正在等待输入。',
  },
  stoppedBy: (fault) => `运行中止：${fault}。`,
  missingDelaySlot: '最后一条指令是分支或跳转，却没有延迟槽，因此没有生效：请在它后面加一条 nop。',
};
