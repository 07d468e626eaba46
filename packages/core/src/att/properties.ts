/** A characteristic's properties, in the order of their bits in its declaration. */
export const PROPERTIES = [
  'broadcast',
  'read',
  'writeWithoutResponse',
  'write',
  'notify',
  'indicate',
  'authenticatedSignedWrites',
  'extendedProperties',
] as const;

export type Property = (typeof PROPERTIES)[number];

/** A characteristic with either of these can be subscribed to. */
export const NOTIFYING: readonly Property[] = ['notify', 'indicate'];

export function notifies({ properties }: { readonly properties: readonly Property[] }): boolean {
  return NOTIFYING.some((property) => properties.includes(property));
}

export function propertiesFromBits(bits: number): Property[] {
  return PROPERTIES.filter((_, bit) => (bits >> bit) & 1);
}

export function propertiesToBits(properties: readonly Property[]): number {
  return properties.reduce((bits, property) => bits | (1 << PROPERTIES.indexOf(property)), 0);
}
