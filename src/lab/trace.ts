import { FORWARD_A, type Signal, SIGNALS } from '../../sim-core/machines/signals.ts';
import type { SignalTap } from '../../sim-core/run/signal-tap.ts';

export const TRACE_FORMATS = ['csv', 'vcd'] as const;
export type TraceFormat = (typeof TRACE_FORMATS)[number];

const widthOf = (signal: Signal): number =>
  /^pc_|_data$|^mem_addr$/.test(signal) ? 32 : signal === 'reg_addr' ? 5 : /^forward/.test(signal) ? 2 : 1;
const WIDTHS = SIGNALS.map(widthOf);
const CYCLES_A_PIECE = 1024;

/** A signal's value as traces and reports write it. */
export function formatValue(signal: number, value: number): string {
  if (WIDTHS[signal] === 32) return `0x${(value >>> 0).toString(16).padStart(8, '0')}`;
  return signal >= FORWARD_A ? value.toString(2).padStart(2, '0') : `${value}`;
}

interface Writer {
  readonly head: string;
  cycle(tap: SignalTap, cycle: number): string;
  tail(cycles: number): string;
}

const csv = (): Writer => ({
  head: `cycle,${SIGNALS.join(',')}\n`,
  cycle({ values, driven }, cycle) {
    let row = `${cycle}`;
    for (let signal = 0; signal < values.length; signal++)
      row += driven & (1 << signal) ? `,${formatValue(signal, values[signal])}` : ',';
    return `${row}\n`;
  },
  tail: () => '',
});

const PERIOD = 10;
const codeOf = (signal: number): string => String.fromCharCode(65 + signal);

/** Cycle n lasts from the clock's rise at 10(n - 1) ns to its rise at 10n ns, which clocks its results in. */
function vcd(): Writer {
  const shown: (number | undefined | null)[] = SIGNALS.map(() => null);
  const declare = (name: string, width: number, code: string): string =>
    `$var wire ${width} ${code} ${name}${width > 1 ? ` [${width - 1}:0]` : ''} $end`;
  return {
    head: [
      '$version Five Stages trace, format 1 $end',
      '$timescale 1ns $end',
      '$scope module reference $end',
      declare('clk', 1, '!'),
      declare('cycle', 32, '%'),
      ...SIGNALS.map((name, signal) => declare(name, WIDTHS[signal], codeOf(signal))),
      '$upscope $end',
      '$enddefinitions $end\n',
    ].join('\n'),
    cycle({ values, driven }, cycle) {
      let changes = `1!\nb${cycle.toString(2)} %\n`;
      for (let signal = 0; signal < values.length; signal++) {
        const value = driven & (1 << signal) ? values[signal] >>> 0 : undefined;
        if (value === shown[signal]) continue;
        shown[signal] = value;
        const bits = value?.toString(2) ?? 'x';
        changes += `${WIDTHS[signal] === 1 ? bits : `b${bits} `}${codeOf(signal)}\n`;
      }
      const start = (cycle - 1) * PERIOD;
      return `#${start}\n${cycle === 1 ? `$dumpvars\n${changes}$end\n` : changes}#${start + PERIOD / 2}\n0!\n`;
    },
    tail: (cycles) => `#${cycles * PERIOD}\n1!\n`,
  };
}

/** The trace of a run, in pieces, so that a long one need not fit in memory. */
export function* writeTrace(tap: SignalTap, format: TraceFormat, limit: number): Generator<string, void> {
  const writer = { csv, vcd }[format]();
  const { core } = tap.processor;
  let piece = writer.head;
  while (core.cycle < limit && tap.step()) {
    piece += writer.cycle(tap, core.cycle);
    if (core.cycle % CYCLES_A_PIECE !== 0) continue;
    yield piece;
    piece = '';
  }
  yield piece + writer.tail(core.cycle);
}
