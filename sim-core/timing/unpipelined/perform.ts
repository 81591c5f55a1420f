import type { Core } from '../../state/core.ts';
import type { InFlight } from '../../state/in-flight.ts';

/** Does the whole work of an instruction at once, short of retiring it. It may leave `x` with a fault. */
export function perform(core: Core, x: InFlight): void {
  const { instruction } = x;
  x.readOperands(core.cells);
  if (instruction.isSystem) x.sample(core.cycle, core.retired, core);
  x.execute();
  if (x.kept) x.restoreKept(core);
  if (instruction.isMemory) {
    core.checkAccess(x);
    if (x.fault === null) core.access(x);
  } else if (instruction.isService) {
    core.serve(x);
  }
}
