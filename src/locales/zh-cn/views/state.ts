import type * as en from '../../en/views/state.ts';

export const state: typeof en.state = {
  registers: '寄存器',
  which: '显示哪些寄存器',
  sets: { used: '用到的', all: '全部' },
  radix: '数值格式',
  radixes: { auto: '自动', decimal: '十进制', hex: '十六进制' },
  written: '本周期写入',
  noRegisters: '这个程序没有用到寄存器。',
  noWrite: '本周期没有写入。',
  writtenBy: '本周期写入：',
  writtenOnEntry: '硬件在本周期保存返回地址。',

  memory: '存储器',
  region: '区域',
  regions: { data: '数据', stack: '栈' },
  address: '地址或标号',
  go: '转到',
  lower: '更低的地址',
  higher: '更高的地址',
  badAddress: (text) => `“${text}”既不是标号，也不是地址。`,
  showAddress: (address) => `查看 ${address}`,

  console: '控制台',
  output: '到目前为止的输出',
  nothingYet: '还没有任何输出。',
  omitted: (characters) => `……前面的 ${characters} 个字符未显示`,
  input: '输入',
};
