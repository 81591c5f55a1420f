import { hazardsOf } from '../../../sim-core/machines/machines.ts';
import type { Machine } from '../../../sim-core/machines/settings.ts';
import { HazardUnit } from '../../../sim-core/timing/in-order/hazard-unit.ts';
import {
  type Equation,
  ID,
  equation,
  is,
  isNot,
  isSquashed,
  matches,
  type Moment,
  type Unit,
  unit,
  writesSome,
} from './terms.ts';

type Use = 'EX' | 'ID';
/** The results that come too late: none, those of loads, or all. */
const [NONE, LOADS, ALL] = [0, 1, 2];
const DISTANCES = [1, 2, 3];

/** A direct jump reads no register, but its raw fields can seem to. */
const readsEarly = ({ branchStage, jumpRegisterStage, jumpStage, hazardCheck }: Machine): boolean =>
  branchStage === 'ID' || jumpRegisterStage === 'ID' || (jumpStage === 'ID' && hazardCheck === 'fields');

function late(machine: Machine, use: Use, distance: number): number {
  const [alu, load] = [false, true].map((memRead) =>
    new HazardUnit(hazardsOf(machine)).isTooClose(use === 'ID' ? 'decode' : 'execute', memRead, distance),
  );
  return alu ? ALL : load ? LOADS : NONE;
}

/** The rule for one writer's stage and for the readers that use their operands in one of `uses`. */
function stallEquation({ isa, machine, latches }: Moment, distance: number, uses: readonly Use[]): Equation {
  const writers = [latches.idEx, latches.exMem, latches.memWb];
  const [writer, reader] = [writers[distance - 1], latches.ifId];
  const { srcA, srcB, moreSources, checkedA, checkedB, isMemory, isLoad, resolvesIn } = reader.decoded;
  const ports = { a: [srcA, checkedA], b: [srcB, ...moreSources, checkedB] };
  const [a, b] = (['a', 'b'] as const).map((port) => matches(isa, writer, reader, port, ports[port]));
  const shared = [...ports.a, ...ports.b].filter((register) => writer.decoded.writes(register));
  const younger = writers.slice(0, distance - 1);
  const overwritten =
    shared.length > 0 && shared.every((register) => younger.some(({ decoded }) => decoded.writes(register)));

  const onlyLoads = late(machine, uses[0], distance) === LOADS;
  const toStores = machine.storeForwarding && uses.includes('EX');
  // Only the latest writer counts. That needs a term only where a younger result could arrive in time.
  const youngerMayDeliver = younger.some(
    (_, i) => toStores || uses.some((use) => late(machine, use, i + 1) !== ALL),
  );
  const onlyEarly = !uses.includes('EX');
  const stage = ['EX', 'MEM', 'WB'][distance - 1];
  const name = onlyEarly ? `branch-${stage}` : onlyLoads ? 'load-use' : stage;
  return equation(name, 'Stall', '1', [
    onlyEarly
      ? is('early', resolvesIn === ID)
      : readsEarly(machine) && uses.length === 1 && isNot('early', resolvesIn === ID),
    onlyLoads
      ? is(`${writer.name}.MemRead`, writer.decoded.isLoad)
      : is(`${writer.name}.RegWrite`, writer.regWrite),
    writesSome(isa, writer),
    [a, b],
    youngerMayDeliver && isNot('overwritten', overwritten),
    toStores && distance === 1 && isNot('storeData', isMemory && !isLoad && b.holds && !a.holds),
  ]);
}

/** The interlock of a machine: one equation for each case in which no bypass delivers in time. */
export function hazardUnit(moment: Moment): Unit {
  const { machine, record, halted } = moment;
  const equations = DISTANCES.flatMap((distance) => {
    const inEx = late(machine, 'EX', distance);
    const inId = readsEarly(machine) ? late(machine, 'ID', distance) : inEx;
    const general: Use[] = readsEarly(machine) && inId >= inEx ? ['EX', 'ID'] : ['EX'];
    return [
      ...(inEx !== NONE ? [stallEquation(moment, distance, general)] : []),
      ...(inId !== NONE && inId !== inEx ? [stallEquation(moment, distance, ['ID'])] : []),
    ];
  });
  const overruled = isSquashed(record, 'ID')
    ? 'flush'
    : halted
      ? 'halt'
      : machine.interlock
        ? undefined
        : 'no-interlock';
  return unit('hazard', equations, '0', overruled);
}
