import type { Machine } from '../../../sim-core/machines/settings.ts';
import type { Multiplexer } from '../../../sim-core/timing/in-order/units.ts';
import { stallsOn } from './stalls-on.ts';
import {
  type Equation,
  ID,
  equation,
  is,
  isNot,
  matches,
  type Moment,
  stopped,
  type Unit,
  unit,
  writesSome,
} from './terms.ts';

/** A direct jump reads no register, but its raw fields can seem to. */
const readsEarly = ({ branchStage, jumpRegisterStage, jumpStage, hazardCheck }: Machine): boolean =>
  branchStage === 'ID' || jumpRegisterStage === 'ID' || (jumpStage === 'ID' && hazardCheck === 'fields');

/** The rule for one writer's stage and for the readers that use their operands in one of `uses`. */
function stallEquation(
  { isa, machine, latches }: Moment,
  distance: number,
  uses: readonly Multiplexer[],
): Equation {
  const writers = [latches.idEx, latches.exMem, latches.memWb];
  const [writer, reader] = [writers[distance - 1], latches.ifId];
  const { srcA, srcB, moreSources, checked, isMemory, isLoad, resolvesIn } = reader.decoded;
  const ports = { a: [srcA, ...checked.slice(0, 1)], b: [srcB, ...moreSources, ...checked.slice(1)] };
  const [a, b] = (['a', 'b'] as const).map((port) => matches(isa, writer, reader, port, ports[port]));
  const shared = [...ports.a, ...ports.b].filter((register) => writer.decoded.writes(register));
  const younger = writers.slice(0, distance - 1);
  const overwritten =
    shared.length > 0 && shared.every((register) => younger.some(({ decoded }) => decoded.writes(register)));

  const onlyLoads = stallsOn(machine, distance, uses[0]) === 'memRead';
  const toStores = machine.storeForwarding && uses.includes('execute');
  // Only the latest writer counts. That needs a term only where a younger result could arrive in time.
  const youngerMayDeliver = younger.some(
    (_, i) => toStores || uses.some((use) => stallsOn(machine, i + 1, use) !== 'regWrite'),
  );
  const onlyEarly = !uses.includes('execute');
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
  const { machine } = moment;
  const equations = [1, 2, 3].flatMap((distance) => {
    const inEx = stallsOn(machine, distance, 'execute');
    const inId = readsEarly(machine) ? stallsOn(machine, distance, 'decode') : inEx;
    const coversEarly = readsEarly(machine) && (inId === inEx || inId === 'regWrite');
    return [
      ...(inEx ? [stallEquation(moment, distance, coversEarly ? ['execute', 'decode'] : ['execute'])] : []),
      ...(inId && inId !== inEx ? [stallEquation(moment, distance, ['decode'])] : []),
    ];
  });
  const overruled = stopped(moment, 'ID') ?? (machine.interlock ? undefined : 'no-interlock');
  return unit('hazard', equations, '0', overruled);
}
