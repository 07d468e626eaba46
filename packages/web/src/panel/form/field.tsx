import { holdsValue, isText, unitOf } from '@gattkit/core/codec/traits.ts';
import { inputOf, type Option } from '@gattkit/core/text/input.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import { type ReactNode, useId } from 'react';
import type { FormNode } from './layout.ts';
import { TextBox } from './text-box.tsx';

/** More than these take too much room side by side. */
const MOST_SEGMENTS = 8;

export interface FieldProps {
  readonly node: FormNode;
  readonly onEdit: (key: string, text: string) => void;
  /** The class that gives a node the colour of its bytes. */
  readonly tint: (node: FormNode) => string;
  /** Stands where the type's name would. */
  readonly chooser?: ReactNode;
}

/** The controls for one node, whatever its type. */
export function FieldControls(props: FieldProps): ReactNode {
  const { node } = props;
  if (!holdsValue(node.codec)) return null;
  if (node.children.length === 0) return <Leaf {...props} />;

  const children = node.children.map((child) => <FieldControls {...props} key={child.key} node={child} />);
  return (
    <fieldset className={`group ${props.tint(node)}`}>
      <legend>{node.label}</legend>
      <Choices {...props} />
      {children}
      {node.problem && <p className="hint bad">{printable(node.problem)}</p>}
    </fieldset>
  );
}

/** Picks a command or a width, where the type has several. */
function Choices({ node: { key, label, codec, text }, onEdit }: FieldProps): ReactNode {
  const group = useId();
  const { options } = inputOf(codec);
  if (options === undefined) return null;
  const name = `Type of ${label}`;
  if (options.length > MOST_SEGMENTS || !options.some((option) => option.text === text)) {
    return (
      <select aria-label={name} value={text} onChange={({ target }) => onEdit(key, target.value)}>
        <Names options={options} text={text} />
      </select>
    );
  }
  return (
    <div className="segments" role="radiogroup" aria-label={name}>
      {options.map((option) => (
        <label key={option.text}>
          <input type="radio" name={group} checked={option.text === text} onChange={() => onEdit(key, option.text)} />
          {option.text}
        </label>
      ))}
    </div>
  );
}

function Leaf({ node, onEdit, tint, chooser }: FieldProps): ReactNode {
  const id = useId();
  const { label, codec, text, problem, note } = node;
  const { control, options = [], hint = '' } = inputOf(codec);
  const unit = unitOf(codec);
  const edit = (next: string): void => onEdit(node.key, next);
  const named = { 'aria-labelledby': `${id}-label`, 'aria-describedby': `${id}-hint` };
  return (
    <div className={`field ${tint(node)}`}>
      <div className="field-head">
        <span id={`${id}-label`}>{label}</span>
        {chooser ?? <code>{printable(codec.name)}</code>}
      </div>
      {control === 'ticks' ? (
        <div className="checks" role="group" {...named}>
          <Ticks options={options} set={(node.value ?? []) as string[]} edit={edit} />
        </div>
      ) : control === 'pick' ? (
        <select {...named} value={text} onChange={(event) => edit(event.target.value)}>
          <Names options={options} text={text} />
        </select>
      ) : control === 'toggle' ? (
        <input
          type="checkbox"
          {...named}
          checked={node.value === true}
          onChange={(event) => edit(String(event.target.checked))}
        />
      ) : (
        <div className="box">
          <TextBox
            {...named}
            value={text}
            escapes={isText(codec)}
            aria-invalid={problem !== undefined}
            // Clear of the bytes, which float at the foot of the pane.
            onFocus={(event) => event.target.scrollIntoView({ block: 'nearest' })}
            onText={edit}
          />
          {unit && <span>{printable(unit)}</span>}
          {options.map(({ text: name }) => (
            <button type="button" key={name} aria-pressed={name === text} onClick={() => edit(name)}>
              {printable(name)}
            </button>
          ))}
        </div>
      )}
      <p id={`${id}-hint`} className={`hint ${problem ? 'bad' : note ? 'warn' : ''}`} aria-live="polite">
        {printable(problem ?? note ?? hint)}
      </p>
    </div>
  );
}

function Names({ options, text }: { options: readonly Option[]; text: string }): ReactNode {
  return (
    <>
      {!options.some((option) => option.text === text) && <option value={text}>{text || 'Choose…'}</option>}
      {options.map(({ text: name, number }) => (
        <option key={name} value={name}>
          {printable(name) + (number === undefined ? '' : ` (${number})`)}
        </option>
      ))}
    </>
  );
}

/** A spare option gets a box only while it is set, so that what is sent can always be seen. */
function Ticks(props: { options: readonly Option[]; set: string[]; edit: (text: string) => void }): ReactNode {
  const { options, set, edit } = props;
  const toggle = (name: string): void =>
    edit((set.includes(name) ? set.filter((other) => other !== name) : [...set, name]).join('|'));
  return options
    .filter(({ text, spare }) => !spare || set.includes(text))
    .map(({ text: name }) => (
      <label key={name}>
        <input type="checkbox" checked={set.includes(name)} onChange={() => toggle(name)} />
        {name}
      </label>
    ));
}
