import type { Core } from '../machine/core.ts';
import type { Processor } from '../machine/processor.ts';
import type { Machine } from '../machine/settings.ts';
import { FiveStage } from '../pipeline/five-stage.ts';
import { TwoStage } from '../sequential/two-stage.ts';
import { Unpipelined } from '../sequential/unpipelined.ts';
import { InOrder } from '../window/in-order.ts';
import { OutOfOrder } from '../window/out-of-order.ts';

export const PROCESSORS: Readonly<Record<Machine['pipeline'], new (core: Core) => Processor>> = {
  'five-stage': FiveStage,
  'single-cycle': Unpipelined,
  'multi-cycle': Unpipelined,
  'two-stage': TwoStage,
  'multi-unit': InOrder,
  'dual-issue': InOrder,
  'out-of-order': OutOfOrder,
};
