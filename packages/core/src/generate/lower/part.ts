import type { Codec } from '../../codec/codec.ts';
import { Scope, type Words, wordsOf } from '../names.ts';
import type { Builtin, Constant, Declaration, Expression, Member, Spelling, Step, Type } from '../program.ts';
import { member, named, run, words } from './build.ts';

/** A codec, lowered: what holds its value, and the steps between that and its bytes. */
export interface Part {
  /** None, if it holds no value. */
  readonly type: Type | undefined;
  /** What its type does not tell, such as a unit. */
  readonly note?: string | undefined;
  /** It never has fewer bytes. */
  readonly least: number;
  read(place: Expression, from: Cursor): Step[];
  write(place: Expression, to: Cursor): Step[];
  /** Whether its flag or bit field of that name is set. With no name, whether it is set itself. */
  isSet?: ((place: Expression, flag: string | undefined) => Expression | undefined) | undefined;
}

/** What all the parts of one value share. */
interface Unit {
  readonly spelling: Spelling;
  readonly globals: Scope;
  readonly declarations: Declaration[];
  readonly lower: (codec: Codec, site: Site) => Part;
}

/** Where in a value a part stands. */
export class Site {
  constructor(
    readonly unit: Unit,
    /** What the names that are declared for it start with. */
    readonly words: Words,
    /** Its path, for messages. */
    readonly label: string,
    /** It never has more bytes. */
    readonly room: number,
    /** What its locals are named after. */
    readonly own: Words,
    /** The name that is kept for its type, if it is the whole value. */
    private readonly typeName?: string,
  ) {}

  inner(name: string, room = this.room, own = wordsOf(name)): Site {
    return new Site(this.unit, [...this.words, ...own], `${this.label}.${name}`, room, own);
  }

  within(room: number, own = this.own): Site {
    return new Site(this.unit, this.words, this.label, room, own, this.typeName);
  }

  lower(codec: Codec): Part {
    return this.unit.lower(codec, this);
  }

  claimType(): string {
    return this.typeName ?? this.unit.globals.claim(this.words, this.unit.spelling.type);
  }

  claimConstant(own: Words): string {
    return this.unit.globals.claim([...this.words, ...own], this.unit.spelling.constant);
  }

  declare<Declared extends Declaration>(declaration: Declared): Declared {
    this.unit.declarations.push(declaration);
    return declaration;
  }

  constants(values: readonly (readonly [Words, Expression])[]): Constant[] {
    const constants = values.map(([own, value]) => ({ name: this.claimConstant(own), value }));
    return constants.length === 0 ? [] : [...this.declare({ kind: 'constants', constants }).constants];
  }

  record(members: readonly Member[], cases: readonly Member[] = []): Type {
    return this.declare({ kind: 'record', name: this.claimType(), members, cases });
  }

  /** Names the members of one record. */
  members(): (own: Words) => string {
    const scope = new Scope();
    return (own) => scope.claim(own, this.unit.spelling.member);
  }

  /** A member of one of the runtime's own records. */
  part(of: Expression, name: string): Expression {
    return member(of, this.unit.spelling.member([name]));
  }
}

/** A reader or a writer in a routine, and what is known of it there. */
export class Cursor {
  constructor(
    readonly name: string,
    private readonly spelling: Spelling,
    private readonly locals: Scope,
    /** How many of its last bytes are for what follows. If that is not known, a part has to show its own end. */
    readonly tail: number | undefined,
    /** How many loops it is in. */
    private readonly depth = 0,
    /** How many of its last bytes are sure to be for what follows, even where there is no `tail`. */
    readonly spared = tail ?? 0,
  ) {}

  get self(): Expression {
    return { kind: 'cursor', name: this.name };
  }

  get at(): Expression {
    return member(named(this.name), this.spelling.member(['at']));
  }

  get data(): Expression {
    return member(named(this.name), this.spelling.member(['data']));
  }

  /** For a part that has `after` more bytes behind it. */
  before(after: number | undefined): Cursor {
    const tail = this.tail === undefined || after === undefined ? undefined : this.tail + after;
    return new Cursor(this.name, this.spelling, this.locals, tail, this.depth, tail ?? this.spared);
  }

  loop(): { index: string; inside: Cursor } {
    const index = this.spelling.local([['i', 'j', 'k'][this.depth] ?? `i${this.depth}`]);
    return { index, inside: new Cursor(this.name, this.spelling, this.locals, undefined, this.depth + 1, this.spared) };
  }

  local(own: Words, type: Builtin, value: Expression): [Step, Expression & { kind: 'name' }] {
    const name = this.locals.claim(own, this.spelling.local);
    return [
      { kind: 'let', name, type, value },
      { kind: 'name', name },
    ];
  }

  /** Reads a part from bytes that are cut out for it alone. */
  window(site: Site, bytes: Expression, read: (from: Cursor) => Step[], close = 'close'): Step[] {
    const [open, { name }] = this.local([...site.own, 'bytes'], 'reader', bytes);
    const inside = new Cursor(name, this.spelling, this.locals, 0, this.depth);
    return [open, ...read(inside), run(close, this.self, inside.self)];
  }

  /** Refuses to encode unless all is well. */
  require(test: Expression, otherwise: string): Step {
    return run('require', this.self, test, words(otherwise));
  }
}
