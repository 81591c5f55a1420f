import type * as en from '../../en/questions/prompts.ts';

export const prompts: typeof en.prompts = {
  stages: (stages, latch) =>
    `某数据通路五级的延迟分别为 ${stages.join('、')} ps，流水线寄存器使每级再增加 ${latch} ps。`,
  period: '流水线的时钟周期最短是多少 ps？',
  latency: '一条指令走完整条流水线需要多少 ps？',
  speedup: '运行没有冒险的长程序时，流水线相对于单周期机器（没有流水线寄存器）的加速比是多少？',
  loads: (share, used) => `取数指令占全部指令的 ${share}%，其中 ${used}% 会造成一个周期的停顿。`,
  branches: (share, accuracy, cycles) =>
    `分支指令占全部指令的 ${share}%，预测准确率为 ${accuracy}%，每次预测错误损失 ${cycles} 个周期。除此之外 CPI 为 1。`,
  cpi: '实际的 CPI 是多少？请保留三位小数。',
  time: (billions, period) =>
    `若时钟周期为 ${period} ps，执行 ${billions * 10} 亿条指令需要多少秒？请保留三位有效数字。`,
  deeper: (logic, latch, depth, cpi) =>
    `总延迟为 ${logic} ps 的逻辑可以均分成若干级，流水线寄存器使每级再增加 ${latch} ps。分成 5 级时 CPI 为 1.2，分成 ${depth} 级时 CPI 为 ${cpi}。较深的流水线的加速比是多少？`,
};
