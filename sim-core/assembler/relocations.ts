import type { IsaName } from '../isa/instruction.ts';
import type { Layout } from '../machines/memory-map.ts';
import type { Sections } from './sections.ts';
import type { Symbols } from './symbols.ts';
import { refuse } from './diagnostics/diagnostic.ts';
import { high, low } from './pseudo/form.ts';
import { constant, type Expression, type Names } from './syntax/expression.ts';
import type { Token } from './syntax/tokens.ts';

const MIPS = ['%hi', '%lo', '%gp_rel', '%got', '%call16'];
const RISCV = ['%hi', '%lo', '%pcrel_hi', '%pcrel_lo'];

function through(argument: Expression, change: (value: number) => number): Expression {
  return () => {
    const quantity = argument();
    return quantity && { ...quantity, value: BigInt(change(Number(BigInt.asIntN(32, quantity.value)))) };
  };
}

/** What relocations need of an assembly in progress. */
interface Assembly {
  readonly isa: IsaName;
  readonly layout: Layout;
  readonly sections: Sections;
  readonly symbols: Symbols;
  later(work: () => void): void;
}

/** The parts of an expression that depend on where things are: `.`, and the GNU assembler's `%` operators. */
export class Relocations implements Names {
  private readonly assembly: Assembly;
  /** What the `%pcrel_hi` at each address points to. */
  private readonly targets = new Map<number, Expression>();

  constructor(assembly: Assembly) {
    this.assembly = assembly;
  }

  symbol(token: Token): Expression {
    const { sections, symbols, layout } = this.assembly;
    if (token.text === '.') return constant(BigInt(sections.address), 1);
    if (token.text === '__gnu_local_gp') return constant(BigInt(layout.globalPointer), 1);
    return symbols.use(token);
  }

  relocation(operator: Token, argument: Expression, first: Token): Expression {
    const { isa, sections, layout } = this.assembly;
    const [valid, bits] = isa === 'mips32' ? [MIPS, 16] : [RISCV, 12];
    const name = operator.text.toLowerCase();
    const { address } = sections;
    switch (valid.includes(name) && name) {
      case '%hi':
        return through(argument, (value) => high(value, bits));
      case '%lo':
        return through(argument, (value) => low(value, bits));
      case '%gp_rel':
        return through(argument, (value) => value - layout.globalPointer);
      case '%pcrel_hi':
        this.targets.set(address, argument);
        return through(argument, (value) => high(value - address, bits));
      case '%pcrel_lo':
        return () => {
          const label = argument();
          const target = label && this.targets.get(Number(label.value));
          if (label && !target) refuse(first, { code: 'unopened', name });
          return target && through(target, (value) => low(value - Number(label.value), bits))();
        };
      case '%got':
      case '%call16':
        return this.tableEntry(argument, first, name === '%got');
      default:
        refuse(operator, { code: 'unknown-name', name, valid });
    }
  }

  /** The table holds a private symbol's high half alone, and the code adds its `%lo`. */
  private tableEntry(argument: Expression, first: Token, halves: boolean): Expression {
    const { assembly } = this;
    const padding = -assembly.sections.reserve(0, first, 'table').end & 3;
    const block = assembly.sections.reserve(padding + 4, first, 'table');
    const address = block.end - 4;
    const isPrivate = assembly.symbols.privacy(first.text);
    assembly.later(() => {
      const value = Number(argument()?.value);
      block.put(address, 4, halves && isPrivate() ? high(value, 16) << 16 : value);
    });
    return constant(BigInt(address - assembly.layout.globalPointer));
  }
}
