import { bytes } from '../codec/bytes.ts';
import type { Codec } from '../codec/codec.ts';
import { inField } from '../errors.ts';
import type { TextTree } from '../text/syntax.ts';
import { type Expectation, expectationOf } from './expectation.ts';
import type { StepKeys } from './schema.ts';
import type { Variables } from './variables/variables.ts';

/** What a step asks of what it is sent. */
export interface Judge {
  readonly expectation: Expectation;
  /** Which notification it is waiting for. */
  readonly until: Expectation | undefined;
}

export function judgeOf(keys: StepKeys, type: Codec | undefined, variables: Variables): Judge {
  const filled = (key: 'expect' | 'until' | 'expectBytes'): TextTree | undefined =>
    inField(key, () => {
      const template = keys[key];
      if (!template) return template;
      return key === 'expectBytes' ? variables.inPart(template, bytes) : variables.inValue(template, type, 'compare');
    });
  const until = filled('until');
  return {
    expectation: expectationOf({ ...keys, expect: filled('expect'), expectBytes: filled('expectBytes') }, type),
    until: until === undefined ? undefined : expectationOf({ as: keys.as, expect: until }, type, 'until'),
  };
}
