// Few pages have a machine beyond five stages, so the others do not load those machines.
import { BASIC_PROCESSORS, type Processors } from '../../sim-core/run/basic-processors.ts';

let atHand: Processors = BASIC_PROCESSORS;

export const processorsAtHand = (): Processors => atHand;

export async function fetchProcessors(): Promise<Processors> {
  atHand = (await import('../../sim-core/run/processors.ts')).PROCESSORS;
  return atHand;
}
