import type { TypedAddress } from '../hci/address.ts';

export function sameAddress(a: TypedAddress, b: TypedAddress): boolean {
  return a.address === b.address && a.addressType === b.addressType;
}

/** Whether it is a private address that an identity's key can be tried on: its top two bits are 01. */
export function isResolvable({ address, addressType }: TypedAddress): boolean {
  return addressType === 'random' && /^[4-7]/.test(address);
}

/** Whether it can stand for a device for good: a public address, or a static one, whose top two bits are 11. */
export function isIdentity({ address, addressType }: TypedAddress): boolean {
  return addressType === 'public' ? /[^0:]/.test(address) : /^[c-f]/.test(address);
}
