export interface Finding {
  readonly check: 'node' | 'bluetoothd' | 'addon' | 'kernel' | 'adapter' | 'rfkill' | 'permission' | 'radio' | 'ports';
  /** A check is skipped where an earlier failure leaves it nothing to look at. */
  readonly status: 'ok' | 'failed' | 'skipped';
  readonly message: string;
  /** Lines to run in a shell, in order. What is not a command starts with `#`. */
  readonly fix?: readonly string[];
}

export function ok(check: Finding['check'], message: string): Finding {
  return { check, status: 'ok', message };
}

export function failed(check: Finding['check'], message: string, ...fix: string[]): Finding {
  return { check, status: 'failed', message, fix };
}

export function skipped(check: Finding['check'], message: string): Finding {
  return { check, status: 'skipped', message };
}
