import { describe, expect, test } from 'vitest';
import { dependencesOf } from '../../../sim-core/analysis/dependences.ts';
import { diagramOf } from '../../../sim-core/analysis/diagram.ts';
import {
  clockPeriod,
  cpiOf,
  executionTime,
  speedUp,
  stallsFor,
} from '../../../sim-core/analysis/performance.ts';
import { DEFAULT_MACHINE } from '../../../sim-core/machines/settings.ts';
import { writeDiagram } from '../../../src/views/diagram-text.ts';
import { finish } from '../../support/engine.ts';

test('dependences are on the latest writer and on the readers since', () => {
  const sequence = finish('add x5, x6, x6\nadd x7, x5, x5\nadd x5, x5, x0\nadd x0, x5, x0')
    .records()
    .flatMap(({ retired }) => retired);
  expect(dependencesOf('rv32', sequence).map(({ kind, from, to }) => `${kind} ${from}-${to}`)).toEqual([
    'RAW 0-1',
    'RAW 0-2',
    'WAR 1-2',
    'WAW 0-2',
    'RAW 2-3',
  ]);
});

describe('performance', () => {
  test('unbalanced stages give 2.3 times the speed, not 5', () => {
    const period = clockPeriod([300, 400, 300, 300, 75]);
    expect(period).toBe(400);
    expect(speedUp({ cpi: 1, period: 925 }, { cpi: 1, period })).toBeCloseTo(2.3125);
  });

  test('an instruction mix gives a CPI and a time', () => {
    const cpi = cpiOf([
      { share: 0.25 * 0.4, cycles: 1 },
      { share: 0.11 * 0.25, cycles: 2 },
      { share: 0.02, cycles: 2 },
    ]);
    expect(cpi).toBeCloseTo(1.195, 6);
    expect(executionTime(1e11, cpi, 400e-12)).toBeCloseTo(47.8, 6);
  });

  test('partial forwarding gives the known CPIs and speed-ups', () => {
    const mix = [
      [0.05, 'alu', [1]],
      [0.2, 'load', [1]],
      [0.05, 'alu', [2]],
      [0.1, 'load', [2]],
      [0.1, 'alu', [1, 2]],
    ];
    const rates = Object.entries({ none: 120, 'ex-mem': 120, 'mem-wb': 120, full: 130 }).map(
      ([forwarding, period]) => ({
        period,
        cpi: cpiOf(
          mix.map(([share, producer, distances]) => ({
            share,
            cycles: stallsFor({ ...DEFAULT_MACHINE, forwarding }, { producer, distances }),
          })),
        ),
      }),
    );
    expect(rates.map(({ cpi }) => cpi.toFixed(2))).toEqual(['1.85', '1.65', '1.35', '1.20']);
    expect(rates.slice(1).map((rate) => speedUp(rates[0], rate).toFixed(2))).toEqual([
      '1.12',
      '1.37',
      '1.42',
    ]);
  });

  test.each([
    [0.45, 1.4125],
    [0.55, 1.3375],
    [0.85, 1.1125],
  ])('an accuracy of %f gives a CPI of %f', (accuracy, cpi) => {
    expect(cpiOf([{ share: 0.25 * (1 - accuracy), cycles: 3 }])).toBeCloseTo(cpi, 6);
  });
});

describe('the diagram', () => {
  const records = () => finish('lw $t0, 0($0)\nbeq $t0, $0, a_b\nli $t1, 1\na_b: nop').records();

  test('shows stalls and squashed instructions', () => {
    expect(writeDiagram(diagramOf(records()), 'text').split('\n')).toEqual([
      '                  1    2    3    4    5    6    7    8    9    10',
      'lw $t0, 0($0)     IF   ID   EX   MEM  WB',
      'beq $t0, $0, a_b       IF   ID   --   EX   MEM  WB',
      'li $t1, 1                   IF   --   ID!  o    o    o',
      'nop                                   IF!  o    o    o    o',
      'nop                                        IF   ID   EX   MEM  WB',
      '',
    ]);
  });

  test('puts a bubble above the instruction that waited', () => {
    const { rows } = diagramOf(records(), { bubbles: true });
    expect(rows.slice(0, 3).map(({ instruction }) => instruction?.line)).toEqual([1, undefined, 2]);
    expect(rows[1].cells.map(({ stage }) => stage)).toEqual(['EX', 'MEM', 'WB']);
  });

  test("keeps a program's text as text in each format", () => {
    const diagram = diagramOf(records());
    const named = (text) => ({
      ...diagram,
      rows: [{ ...diagram.rows[0], instruction: { ...diagram.rows[0].instruction, text } }],
    });
    expect(writeDiagram(named('=1+2'), 'csv')).toContain(`"'=1+2",IF`);
    expect(writeDiagram(named('<b>|$a_b'), 'markdown')).toContain('| \\<b\\>\\|\\$a\\_b | IF |');
    expect(writeDiagram(named('\\x %$_'), 'latex')).toContain('\\texttt{\\textbackslash{}x \\%\\$\\_} & IF');
  });
});
