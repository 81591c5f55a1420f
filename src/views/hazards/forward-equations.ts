import {
  type Equation,
  ID,
  equation,
  is,
  isNot,
  type Latch,
  matches,
  type Moment,
  stopped,
  type Term,
  type Unit,
  unit,
  writesSome,
} from './terms.ts';

/** One input of a forwarding multiplexer. `unloaded`: a load there has no value to offer yet. */
interface Source {
  readonly name: string;
  readonly writer: Latch;
  readonly select: string;
  readonly unloaded: boolean;
}

/** The equations of two multiplexers. `sources` come youngest first, and each yields to the one before. */
function multiplexers(
  { isa, machine }: Moment,
  output: string,
  reader: Latch,
  sources: readonly Source[],
  guard: Term | false,
  reads = true,
): Equation[] {
  // With an interlock, the reader has waited for the load, unless it is a store that takes the value later.
  const meetsLoads = !machine.interlock || machine.storeForwarding;
  const equations: Equation[] = [];
  sources.forEach(({ name, writer, select, unloaded }, rank) => {
    for (const port of ['a', 'b'] as const) {
      const register = port === 'a' ? reader.decoded.srcA : reader.decoded.srcB;
      const younger = rank > 0 && equations.at(-2);
      equations.push(
        equation(name + port, output + port.toUpperCase(), select, [
          guard,
          is(`${writer.name}.RegWrite`, writer.regWrite),
          writesSome(isa, writer),
          [matches(isa, writer, reader, port, reads ? [register] : [])],
          unloaded && meetsLoads && isNot(`${writer.name}.MemRead`, writer.decoded.isLoad),
          younger ? isNot(younger.name, younger.holds) : false,
        ]),
      );
    }
  });
  return equations;
}

const has = ({ machine }: Moment, bypass: 'ex-mem' | 'mem-wb'): boolean =>
  machine.forwarding === 'full' || machine.forwarding === bypass;

export function intoExecute(moment: Moment): Unit {
  const { record, latches } = moment;
  const { idEx, exMem, memWb } = latches;
  const sources = [
    ...(has(moment, 'ex-mem') ? [{ name: '1', writer: exMem, select: '10', unloaded: true }] : []),
    ...(has(moment, 'mem-wb') ? [{ name: '2', writer: memWb, select: '01', unloaded: false }] : []),
  ];
  // A transfer that resolved in ID has used its operands. An exception taken in EX comes after EX's work,
  // unless it finds no instruction because an older one has just squashed them all.
  const reads = idEx.decoded.resolvesIn !== ID;
  const worked = record.events.some(
    (event) => event.type === 'exception-taken' && event.stage === 'EX' && event.instruction !== undefined,
  );
  return unit(
    'execute',
    multiplexers(moment, 'Forward', idEx, sources, false, reads),
    '00',
    worked ? undefined : stopped(moment, 'EX'),
  );
}

export function intoDecode(moment: Moment, stalls: boolean): Unit {
  const { machine, latches } = moment;
  const { ifId, idEx, exMem } = latches;
  const overruled = stopped(moment, 'ID') ?? (stalls ? 'stall' : undefined);
  const forAll = machine.forwarding === 'decode';
  const forTransfers =
    has(moment, 'ex-mem') && [machine.branchStage, machine.jumpRegisterStage].includes('ID');
  const outputs = [
    { name: '1', writer: idEx, select: 'EX', unloaded: true },
    { name: '2', writer: exMem, select: 'MEM', unloaded: false },
  ];
  const latched = forTransfers ? [{ name: '3', writer: exMem, select: 'EX/MEM', unloaded: true }] : [];
  const guard = !forAll && is('early', ifId.decoded.resolvesIn === ID);
  const equations = multiplexers(moment, 'Bypass', ifId, forAll ? outputs : latched, guard);
  return unit('decode', equations, '–', overruled);
}

export function intoStore(moment: Moment): Unit {
  const { isa, machine, record, latches } = moment;
  const { exMem, memWb } = latches;
  const { isMemory, isLoad, srcB } = exMem.decoded;
  const rule = equation('MEM', 'ForwardStore', '1', [
    is('EX/MEM.MemWrite', isMemory && !isLoad),
    is('MEM/WB.RegWrite', memWb.regWrite),
    writesSome(isa, memWb),
    [matches(isa, memWb, exMem, 'b', [srcB])],
  ]);
  const faults = record.events.some((event) => event.type === 'fault-noted' && event.stage === 'MEM');
  return unit(
    'store',
    machine.storeForwarding ? [rule] : [],
    '0',
    stopped(moment, 'MEM') ?? (faults ? 'halt' : undefined),
  );
}
