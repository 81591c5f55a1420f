import type { Messages } from '../../../locales/index.ts';

export type DatapathMessages = Messages['datapath'];
export type PartName = keyof DatapathMessages['parts'];
export type SignalName = keyof DatapathMessages['signals'];
