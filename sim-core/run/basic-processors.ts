import type { Core } from '../state/core.ts';
import type { Processor } from '../timing/processor.ts';
import type { Machine } from '../machines/settings.ts';
import { FiveStage } from '../timing/in-order/pipeline.ts';
import { TwoStage } from '../timing/unpipelined/two-stage.ts';
import { Unpipelined } from '../timing/unpipelined/unpipelined.ts';

export type ProcessorClass = new (core: Core) => Processor;
export type Processors = Readonly<Partial<Record<Machine['pipeline'], ProcessorClass>>>;

/** The machines of up to five stages, which are all that most pages load. */
export const BASIC_PROCESSORS = {
  'five-stage': FiveStage,
  'single-cycle': Unpipelined,
  'multi-cycle': Unpipelined,
  'two-stage': TwoStage,
} as const satisfies Processors;
