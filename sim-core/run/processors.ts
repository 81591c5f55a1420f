import { InOrder } from '../timing/dynamic/in-order.ts';
import { OutOfOrder } from '../timing/dynamic/out-of-order.ts';
import { BASIC_PROCESSORS, type Processors } from './basic-processors.ts';

export const PROCESSORS: Required<Processors> = {
  ...BASIC_PROCESSORS,
  'multi-unit': InOrder,
  'dual-issue': InOrder,
  'out-of-order': OutOfOrder,
};
