import { FileError, RefusedError, UsageError } from '@gattkit/core/errors.ts';
import type { TypedAddress } from '@gattkit/core/hci/address.ts';
import { describeHciStatus, HciStatus } from '@gattkit/core/hci/constants.ts';
import { isIdentity, isResolvable, sameAddress } from '@gattkit/core/smp/address.ts';
import { PairingFailure } from '@gattkit/core/smp/failure.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import { defer, map, type Observable, switchMap } from 'rxjs';
import { addressOnAir, type Advertisement } from '../../advertisement.ts';
import type { Bond, Bonds } from '../../radio.ts';
import type { Bearer } from '../bearer.ts';
import { adviceOn } from './advice.ts';
import type { StoredBond } from './bond.ts';
import type { Keep } from './manager.ts';
import type { BondStore } from './store.ts';

/** How a controller tells that the device has no key for us, or another one. */
const LOST_KEY: readonly number[] = [HciStatus.keyMissing, HciStatus.authenticationFailure, HciStatus.micFailure];

interface Held {
  readonly device: Advertisement;
  readonly bearer: Bearer;
  bond: StoredBond | undefined;
}

/** The bonds of one adapter. The store is read anew for each scan and each link, since other processes change it. */
export class HciBonds implements Bonds {
  readonly #links = new Map<string, Held>();

  constructor(
    private readonly store: BondStore,
    private readonly ownAddress: () => TypedAddress | undefined,
  ) {}

  /** One whose file cannot be read has only its address, which is enough to forget it by. */
  // eslint-disable-next-line @typescript-eslint/require-await -- so that a fault of the folder is a rejection
  async list(): Promise<Bond[]> {
    return [...this.#read()].map(([id, bond]) => ({ id, name: bond instanceof FileError ? undefined : bond.name }));
  }

  async make(id: string): ReturnType<Bonds['make']> {
    const link = this.#links.get(id);
    if (link === undefined) throw new UsageError(`${id} is not connected on this adapter, so it cannot be paired.`);
    const { security } = link.bearer;
    // A bond that holds is kept, unless a passkey has been given that would make it a better one.
    if (link.bond && (link.bond.key.authenticated || security.agent.capability !== 'KeyboardOnly'))
      return { ...summaryOf(link.bond), existed: true };
    this.store.prepare();
    try {
      return summaryOf(await security.bond(this.#keeper(link)));
    } catch (error) {
      if (!(error instanceof PairingFailure)) throw error;
      const subject = `Pairing with ${labelOf(link.device)} failed`;
      throw new RefusedError({ subject, detail: error.message, advice: adviceOn(error, security.agent) });
    }
  }

  // eslint-disable-next-line @typescript-eslint/require-await -- as for `list`
  async forget({ id }: Bond): Promise<void> {
    const own = this.ownAddress();
    if (own) this.store.remove(own, id);
  }

  /** Gives a bonded device its identity address in place of a private one, and its name if it leaves that out. */
  identify(advertisements$: Observable<Advertisement>): Observable<Advertisement> {
    const identified = (seen: Advertisement, bond: StoredBond | undefined): Advertisement => {
      if (bond === undefined) return seen;
      const { address: id, addressType } = bond.device;
      return {
        ...seen,
        id,
        addressType,
        name: seen.name ?? bond.name,
        ...(id !== seen.id && { privateAddress: seen.id }),
      };
    };
    return defer(() => finderOf(this.#read())).pipe(
      switchMap((find) => advertisements$.pipe(map((seen) => identified(seen, find(addressOnAir(seen)))))),
    );
  }

  /** Rejects with `FileError` if a file that cannot be read may be this device's bond. */
  async find(device: Advertisement): Promise<StoredBond | undefined> {
    const [bonds, peer] = [this.#read(), addressOnAir(device)];
    const found = (await finderOf(bonds))(peer);
    if (found) return found;
    for (const [address, bond] of bonds) {
      if (bond instanceof FileError && (address === device.id || isResolvable(peer))) throw bond;
    }
    return undefined;
  }

  /** Takes a new link, and encrypts it if it has a bond. If that is refused, it ends the link and rejects. */
  async adopt(device: Advertisement, bearer: Bearer, bond: StoredBond | undefined, signal: AbortSignal): Promise<void> {
    const link = { device, bearer, bond };
    this.#links.set(device.id, link);
    void bearer.ended.then(() => this.#links.get(device.id) === link && this.#links.delete(device.id));
    if (bond === undefined || signal.aborted) return;

    const giveUp = (): void => void bearer.disconnect();
    signal.addEventListener('abort', giveUp);
    const status = await bearer.security.resume(bond.key, this.#keeper(link));
    signal.removeEventListener('abort', giveUp);
    const lostKey = LOST_KEY.includes(status);
    // Any other end of the link is told by whoever goes on to use it.
    if (status === HciStatus.success || (!lostKey && bearer.connection.endStatus !== undefined)) return;
    await bearer.disconnect();
    const { address } = bond.device;
    throw new RefusedError({
      subject: `${labelOf(device)} ${lostKey ? 'has lost the key of its bond' : 'would not encrypt the link'}`,
      detail: describeHciStatus(status),
      advice: `${lostKey ? 'If it was reset or reflashed, run' : 'To do without the bond, run'} "gattkit unpair ${address}".`,
    });
  }

  #keeper(link: Held): Keep<StoredBond> {
    return async ({ longTermKey: key, identity }) => {
      if (key === undefined) throw new PairingFailure('it pairs, but makes no bond');
      const { own: host, peer } = link.bearer.connection;
      const { address, addressType } = identity ?? peer;
      // Anyone can claim an address. The device itself would have been known, and this link encrypted with its bond.
      if (address !== link.bond?.device.address && this.#read().has(address))
        throw new PairingFailure(`it claims to be ${address}, whose bond is with another key; unpair that first`);
      // A key of zeros means that the device uses no private addresses.
      const irk = identity?.irk.some(Boolean) ? identity.irk : undefined;
      const bond = { device: { address, addressType }, host, name: link.device.name, key, irk };
      await this.store.write(bond);
      return (link.bond = bond);
    };
  }

  #read(): ReturnType<BondStore['read']> {
    const own = this.ownAddress();
    return own && isIdentity(own) ? this.store.read(own) : new Map();
  }
}

/** Loads the cryptography only if a bond has private addresses to resolve. */
async function finderOf(all: ReturnType<BondStore['read']>): Promise<(peer: TypedAddress) => StoredBond | undefined> {
  const bonds = [...all.values()].flatMap((bond) => (bond instanceof FileError ? [] : bond));
  const toolbox = bonds.some(({ irk }) => irk) ? await import('@gattkit/core/smp/toolbox.ts') : undefined;
  return (peer) => bonds.find(({ device, irk }) => sameAddress(device, peer) || (irk && toolbox?.resolves(irk, peer)));
}

function summaryOf({ device, name }: StoredBond): Bond {
  return { id: device.address, name };
}

function labelOf({ id, name = id }: Advertisement): string {
  return printable(name);
}
