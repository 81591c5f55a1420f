import { InOrder } from '../window/in-order.ts';
import { OutOfOrder } from '../window/out-of-order.ts';
import { BASIC_PROCESSORS, type Processors } from './basic-processors.ts';

export const PROCESSORS: Required<Processors> = {
  ...BASIC_PROCESSORS,
  'multi-unit': InOrder,
  'dual-issue': InOrder,
  'out-of-order': OutOfOrder,
};
