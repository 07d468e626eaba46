// What a link can be made to do, for the host and the simulator alike. Core specification Vol 6 Part B.

/** Bits of the first two octets of LE's features. 4.6. */
export const LeFeature = {
  encryption: 0x0001,
  dataLength: 0x0020,
  phy2M: 0x0100,
  codedPhy: 0x0800,
  extendedAdvertising: 0x1000,
} as const;

/** A physical layer as an event names it. */
export const Phy = { le1M: 1, le2M: 2 } as const;

/** The same as bits, where a command names several. */
export const PhyBit = { le1M: 1, le2M: 2, coded: 4 } as const;

/** The most that a packet may carry, and the most microseconds that it may take. */
export interface DataLength {
  readonly octets: number;
  readonly time: number;
}

/** Every link begins with the shortest. Only the coded PHY has a use for more time than the longest. 4.5.10. */
export const SHORTEST_DATA: DataLength = { octets: 27, time: 328 };
export const LONGEST_DATA: DataLength = { octets: 251, time: 2120 };
