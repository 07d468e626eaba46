import { printable } from '@gattkit/core/text/printable.ts';
import { Box, Text, type TextProps } from 'ink';
import type { ReactNode } from 'react';

/** One line, cut at the edge of the screen. */
export function Line({ children, ...style }: TextProps): ReactNode {
  return (
    <Box height={1} flexShrink={0}>
      <Text wrap="truncate" {...style}>
        {children}
      </Text>
    </Box>
  );
}

/** Text as at most `most` lines of `width`, broken at spaces where it can be. What is left over ends in `…`. */
export function wrap(text: string, width: number, most: number): string[] {
  const lines = printable(text).match(new RegExp(`.{1,${width}}(?: +|$)|.{${width}}`, 'gu')) ?? [];
  const shown = lines.slice(0, most).map((line) => line.trimEnd());
  return lines.length > most
    ? shown.with(-1, `${(shown.at(-1) ?? '').slice(0, width - 2).replace(/ \S*$/, '')} …`)
    : shown;
}

/** A column of a row. Without a `width` it takes what is left. */
export function Cell({ width, children, ...style }: TextProps & { readonly width?: number }): ReactNode {
  return (
    <Box width={width ?? 0} flexGrow={width === undefined ? 1 : 0} flexShrink={0} paddingRight={1}>
      <Text wrap="truncate" {...style}>
        {children}
      </Text>
    </Box>
  );
}

/** Cells in a list. The selected row has a mark, which also shows without colour. */
export function Row({
  selected = false,
  children,
}: {
  readonly selected?: boolean;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <Box height={1} flexShrink={0}>
      <Box width={2} flexShrink={0}>
        <Text color="cyan">{selected ? '❯' : ' '}</Text>
      </Box>
      {children}
    </Box>
  );
}

export const LABEL_WIDTH = 12;

/** A labelled line of a form. */
export function Field({ label, children, ...style }: TextProps & { readonly label: string }): ReactNode {
  return (
    <Line>
      <Text dimColor>{label.padEnd(LABEL_WIDTH)}</Text>
      <Text {...style}>{children}</Text>
    </Line>
  );
}

interface WrappedProps extends TextProps {
  readonly label: string;
  readonly text: string;
  readonly columns: number;
  readonly most: number;
}

/** A field whose text may take up to `most` lines. */
export function Wrapped({ label, text, columns, most, ...style }: WrappedProps): ReactNode {
  const [first = '', ...rest] = wrap(text, columns - LABEL_WIDTH, most);
  return [first, ...rest].map((line, index) => (
    <Field key={index} label={index === 0 ? label : ''} {...style}>
      {line}
    </Field>
  ));
}
