import type { ReactNode } from 'react';
import type { Binding, Press } from './keys.ts';

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

/** One level of the explorer. It holds its own state, so it is as it was left when the one above it closes. */
export interface Screen {
  /** Its part of the path in the title bar. */
  readonly title: string;
  /** Whether it takes the log pane's room too. */
  readonly tall?: boolean;
  /** Set while it takes text. Keys that have no binding go here, and letters are then no commands. */
  readonly onText?: ((press: Press) => void) | undefined;
  /** For the right of the title bar. The topmost screen that has one shows it. */
  readonly status?: () => ReactNode;
  bindings(): Binding[];
  /** At most `size.rows` lines. */
  view(size: Size): ReactNode;
  /** The screen above it has closed. */
  resume?(): void;
  close?(): void;
}
