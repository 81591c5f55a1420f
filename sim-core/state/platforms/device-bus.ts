import type { DataPort } from '../../isa/instruction.ts';
import { WordPort } from '../word-port.ts';

/** Registers, a word each, in the data address space. */
export interface Device {
  covers(address: number): boolean;
  read(address: number): number;
  write(address: number, value: number): void;
}

/** Routes each access to a device or to memory. A narrow store replaces its bytes of the device's word. */
export class DeviceBus extends WordPort {
  private readonly memory: DataPort;
  private readonly device: Device;

  constructor(memory: DataPort, device: Device) {
    super();
    this.memory = memory;
    this.device = device;
  }

  loadWord(address: number): number {
    return this.device.covers(address & ~3) ? this.device.read(address & ~3) : this.memory.loadWord(address);
  }

  storeWord(address: number, value: number): void {
    if (this.device.covers(address & ~3)) this.device.write(address & ~3, value);
    else this.memory.storeWord(address, value);
  }
}
