// `gattkit/sim`: a scriptable GATT device, and a controller to reach it through. It runs in Node and in browsers.

export type { Fault } from '@gattkit/core/profile/simulation.ts';
export { VirtualController, type VirtualControllerOptions } from './controller/controller.ts';
export { refuse } from './device/cell.ts';
export type { SimulatedCharacteristic } from './device/characteristic.ts';
export { SimulatedDevice, type SimulatorOptions } from './device/device.ts';
export type { DeviceEvent, ReceivedWrite } from './device/events.ts';
