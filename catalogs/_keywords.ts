// xgettext's `--keyword` syntax: NAME, or NAME:1c,2,3,4t,"a comment".

import { describe } from "../_internal/arguments.ts";

/** Which arguments of a function hold a message. They count from 0. */
export interface Keyword {
  /** The objects before the function's name, as `i18n` in `i18n.t`. */
  owners: string[];
  id: number;
  plural?: number;
  context?: number;
  /** The only number of arguments that a call may have. */
  total?: number;
  /** Whether the message is written `context|text`, as in GLib. */
  hasPrefix?: boolean;
  comments: string[];
  isDefault: boolean;
}

/** By the function's name, in the order in which to try them. */
export type Keywords = ReadonlyMap<string, readonly Keyword[]>;

const DEFAULTS = [
  ...["_", "gettext", "ugettext", "lgettext"],
  ...["ngettext:1,2", "ungettext:1,2", "lngettext:1,2"],
  ...["pgettext:1c,2", "npgettext:1c,2,3"],
  // Kitchen's N_ is ngettext; GNU's marks one message for later.
  ...["N_:1,1t", "N_:1,2"],
  ...["dgettext:2", "dcgettext:2", "dngettext:2,3"],
  ...["dpgettext:2c,3", "dnpgettext:2c,3,4"],
];

const NAME = /^#?[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const ITEM = /\s*(?:([1-9]\d*)([cgt]?)|"([^"]*)")\s*(?:,(?!$)|$)/y;

function parseKeyword(spec: string, isDefault: boolean): [string, Keyword] {
  const refuse = (state: string) =>
    new RangeError(`Cannot use keyword ${describe(spec)}: ${state}`);
  const [, path, list = "1"] = /^([^:]*)(?::(.*))?$/s.exec(spec)!;
  const owners = path.split(".");
  if (!owners.every((name) => NAME.test(name))) {
    throw refuse("it does not start with the name of a function");
  }
  const name = owners.pop()!;
  const keyword: Keyword = { owners, id: -1, comments: [], isDefault };
  for (ITEM.lastIndex = 0; ITEM.lastIndex < list.length;) {
    const item = ITEM.exec(list);
    if (!item) throw refuse('expected arguments such as "1c,2,3" after ":"');
    const [, number, suffix, comment] = item;
    const index = Number(number) - 1;
    if (comment !== undefined) keyword.comments.push(comment);
    else if (suffix === "t") keyword.total = index + 1;
    else if ([keyword.id, keyword.plural, keyword.context].includes(index)) {
      throw refuse(`it names argument ${number} twice`);
    } else if (suffix === "c") {
      if (keyword.context !== undefined) throw refuse("it has two contexts");
      keyword.context = index;
    } else if (keyword.id < 0) {
      keyword.id = index;
      keyword.hasPrefix = suffix === "g";
    } else if (keyword.plural === undefined) keyword.plural = index;
    else throw refuse("it has more than a singular and a plural");
  }
  if (keyword.id < 0) throw refuse("it names no argument for the message");
  if (neededArguments(keyword) > (keyword.total ?? Infinity)) {
    throw refuse(`it names an argument past its total of ${keyword.total}`);
  }
  return [name, keyword];
}

export function neededArguments({ id, plural, context }: Keyword): number {
  return Math.max(id, plural ?? 0, context ?? 0) + 1;
}

/** Puts the given keywords first, and then the ones that say more of a call. */
function compare(a: Keyword, b: Keyword): number {
  const parts = ({ plural, context }: Keyword) =>
    Number(plural !== undefined) + Number(context !== undefined);
  return Number(a.isDefault) - Number(b.isDefault) ||
    b.owners.length - a.owners.length ||
    (b.total ?? 0) - (a.total ?? 0) ||
    parts(b) - parts(a);
}

let last: { key: string; keywords: Keywords } | undefined;

/** The given keywords, and the defaults unless one of them is empty. */
export function parseKeywords(specs: readonly string[]): Keywords {
  // A program passes the same list with each of its files.
  const key = JSON.stringify(specs);
  if (last?.key === key) return last.keywords;
  const keywords = new Map<string, Keyword[]>();
  const all = [
    ...specs.filter(Boolean).map((spec) => parseKeyword(spec, false)),
    ...specs.includes("") ? [] : DEFAULTS.map((s) => parseKeyword(s, true)),
  ].sort(([, a], [, b]) => compare(a, b));
  for (const [name, keyword] of all) {
    keywords.set(name, [...keywords.get(name) ?? [], keyword]);
  }
  last = { key, keywords };
  return keywords;
}
