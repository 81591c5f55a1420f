import type { Core } from '../machine/core.ts';
import type { Processor } from '../machine/processor.ts';
import type { Machine } from '../machine/settings.ts';
import { FiveStage } from '../pipeline/five-stage.ts';
import { TwoStage } from '../sequential/two-stage.ts';
import { Unpipelined } from '../sequential/unpipelined.ts';

export type ProcessorClass = new (core: Core) => Processor;
export type Processors = Readonly<Partial<Record<Machine['pipeline'], ProcessorClass>>>;

/** The machines of up to five stages, which are all that most pages load. */
export const BASIC_PROCESSORS = {
  'five-stage': FiveStage,
  'single-cycle': Unpipelined,
  'multi-cycle': Unpipelined,
  'two-stage': TwoStage,
} as const satisfies Processors;
