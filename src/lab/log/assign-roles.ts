import { LogError } from './problem.ts';
import { type Assignment, type Column, type ColumnMap, type Role, ROLES } from './roles.ts';
import type { Radix } from './values.ts';

const pcIn = (stage: string): string => `pc(${stage})|(${stage})pc`;
const ENABLE = 'write|writeen|writeenable|wr|we|wen|wren|wena';
const NUMBER = 'addr|waddr|wa|writeaddr|num|wnum|dest|dst';
const DATA = 'data|wdata|wd|writedata|val|value|din';
const REGISTERS = 'reg|rf|regfile|grf|rd';
const MEMORY = 'mem|dm|dmem|ram|store|data|datasram|mdata';
const inStage = (stage: string, names: string): string => `(${stage})(${names})|(${names})(${stage})`;
const [WB, MEM] = ['wb|w|memwb', 'mem|m|exmem'];
const [REG_ENABLE, REG_NUMBER, REG_VALUE] = [ENABLE, NUMBER, DATA].map((part) => `(${REGISTERS})(${part})`);
const [MEM_ENABLE, MEM_VALUE] = [ENABLE, DATA].map((part) => `(${MEMORY})(${part})`);

/** The names that courses use, without punctuation. An earlier pattern is the surer one. */
const NAMES: Readonly<Record<Role, readonly string[]>> = {
  pc_if: [pcIn('if|f|fetch'), 'pc|pcreg|currentpc|instaddr|instraddr|imemaddr'],
  pc_id: [pcIn('id|d|decode|ifid')],
  pc_ex: [pcIn('ex|e|x|exe|execute|idex')],
  pc_mem: [pcIn(`${MEM}|memory`)],
  pc_wb: [pcIn(`${WB}|writeback|commit|retire`)],
  reg_write: [inStage(WB, `${REG_ENABLE}|we|wen`), REG_ENABLE],
  reg_addr: [
    inStage(WB, `${REG_NUMBER}|rd|reg|dest|writereg|waddr|addr`),
    `${REG_NUMBER}|rd|reg|register|writereg|wreg|wnum`,
  ],
  reg_data: [inStage(WB, `${REG_VALUE}|${DATA}|result`), REG_VALUE],
  mem_write: [inStage(MEM, MEM_ENABLE), MEM_ENABLE],
  mem_addr: [inStage(MEM, `(${MEMORY})addr|aluout|aluresult`), `(${MEMORY})(addr|address|adr|waddr)|maddr`],
  mem_data: [inStage(MEM, `${MEM_VALUE}|writedata|storedata`), `${MEM_VALUE}|mdata`],
  stall: [inStage('id|d', 'stall'), 'stall', inStage('if|f', 'stall'), 'pcwrite|pcen'],
  flush: [inStage('id|d|ifid', 'flush'), 'flush', inStage('if', 'flush')],
  forward_a: ['(forward|fwd|fw)(a|1|rs|rs1)(e|ex)?'],
  forward_b: ['(forward|fwd|fw)(b|2|rt|rs2)(e|ex)?'],
  cycle: ['cycles?|cyc|cycle(count|cnt|no)|clkcount|周期'],
  clock: ['clk|clock|时钟'],
  reset: ['(rst|reset)n?|n(rst|reset)|复位'],
  time: ['(sim)?time|时间', 't'],
};
const PATTERNS = ROLES.map((role) => NAMES[role].map((names) => new RegExp(`^(${names})$`)));

/** Names that could be either port's. */
const VAGUE: readonly (readonly [RegExp, readonly Role[]])[] = [
  [new RegExp(`^(${ENABLE})$`), ['reg_write', 'mem_write']],
  [/^(addr|address|waddr|wa|dest)$/, ['reg_addr', 'mem_addr']],
  [new RegExp(`^(${DATA}|result)$`), ['reg_data', 'mem_data']],
];

const withoutWidth = (name: string): string => name.replace(/\s*\[[\d:. ]+\]$/, '').trim();
const pathOf = (name: string): string[] => withoutWidth(name).toLowerCase().split(/[./]/);
const bare = (name: string): string =>
  name
    .toLowerCase()
    .replace(/^(debug|dbg|o|i)_|_(o|i|out)$/g, '')
    .replace(/[^\p{L}\d]/gu, '');

/** Lower is surer; undefined if the name is not one of the role's. A dot may end a scope or be part of `IF.PC`. */
function rank(role: number, name: string): number | undefined {
  const path = pathOf(name);
  const spellings = [...(path.length <= 2 ? [path.join('')] : []), path[path.length - 1]].map(bare);
  for (const [i, spelling] of spellings.entries()) {
    if (i > 0 && PATTERNS.some((tiers) => tiers.some((pattern) => pattern.test(spellings[0])))) break;
    const tier = PATTERNS[role].findIndex((pattern) => pattern.test(spelling));
    if (spelling === bare(ROLES[role])) return path.length;
    if (tier >= 0) return 100 * (tier + 1) + path.length;
  }
  return undefined;
}

export const isKnownName = (name: string): boolean => ROLES.some((_, role) => rank(role, name) !== undefined);

function onlyOne(role: Role, found: readonly number[], columns: readonly Column[]): number {
  if (new Set(found.map((column) => columns[column].wire)).size === 1) return found[0];
  throw new LogError({ code: 'ambiguous-role', role, columns: found.map((column) => columns[column].name) });
}

function mapped(role: Role, written: string, columns: readonly Column[]): Assignment {
  const [, name, radix] = /^(.*?)(?::(hex|dec|bin))?$/.exec(written.trim()) ?? [];
  const wanted = pathOf(name).join('.');
  const paths = columns.map((column) => pathOf(column.name).join('.'));
  const where = (test: (path: string, column: number) => boolean): number[] =>
    paths.flatMap((path, column) => (test(path, column) ? [column] : []));
  const found = [
    where((_, column) => columns[column].name === name),
    where((path) => path === wanted),
    where((path) => path.endsWith(`.${wanted}`)),
    where((_, column) => `${column + 1}` === name),
  ].find((list) => list.length > 0);
  if (!found) throw new LogError({ code: 'unknown-column', name });
  return { role, column: onlyOne(role, found, columns), radix: radix as Radix | undefined };
}

function recognised(role: Role, free: readonly number[], columns: readonly Column[]): number | undefined {
  const ranks = free.map((column) => rank(ROLES.indexOf(role), columns[column].name) ?? Infinity);
  const best = ranks.reduce((least, next) => Math.min(least, next), Infinity);
  const found = free.filter((_, i) => ranks[i] === best);
  // A dump gives a clock another code in each module that it enters.
  if (best < Infinity && (role === 'clock' || role === 'reset' || role === 'time')) return found[0];
  return best < Infinity ? onlyOne(role, found, columns) : undefined;
}

/**
 * Gives columns their roles: first as the map says, then by name. A vague name such as `data` goes to the one port
 * that lacks it; with `hierarchical` names, which every module of a design repeats, it is passed over.
 */
export function assignRoles(columns: readonly Column[], map: ColumnMap, hierarchical: boolean): Assignment[] {
  const assignments: Assignment[] = [];
  const open = new Set<Role>(ROLES);
  for (const [name, written] of Object.entries(map)) {
    const role = ROLES.find((candidate) => bare(candidate) === bare(name));
    if (!role) throw new LogError({ code: 'unknown-role', name, valid: ROLES });
    if (written.trim() !== '') assignments.push(mapped(role, written, columns));
    open.delete(role);
  }
  const free = (): number[] => [...columns.keys()].filter((i) => !assignments.some((a) => a.column === i));
  const assign = (role: Role, column: number | undefined): void => {
    if (column === undefined) return;
    assignments.push({ role, column, radix: undefined });
    open.delete(role);
  };
  // A dump has its own times.
  if (hierarchical) open.delete('time');
  for (const role of [...open]) assign(role, recognised(role, free(), columns));

  for (const column of hierarchical ? [] : free()) {
    const { name } = columns[column];
    const possible = VAGUE.find(([names]) => names.test(bare(withoutWidth(name))))?.[1] ?? [];
    const lacking = possible.filter((role) => open.has(role));
    const begun = lacking.filter((role) => assignments.some((a) => a.role.slice(0, 4) === role.slice(0, 4)));
    if (begun.length === 1) assign(begun[0], column);
    else if (lacking.length > 1)
      throw new LogError({ code: 'ambiguous-column', column: name, roles: lacking });
  }
  return assignments;
}
