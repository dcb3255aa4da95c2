// Carries a catalog's translations over to a template's messages.

import { lazy } from "../_internal/lazy.ts";
import { messageKey } from "../i18n/read_po.ts";
import { isFormatFlag } from "./_format_flags.ts";
import { mergeFlags } from "./_merge_flags.ts";
import { NearTexts } from "./_near_texts.ts";
import { type Entry, field, formName } from "./_write_po.ts";

export function isTranslated({ forms }: Entry): boolean {
  return forms.some(Boolean);
}

function isFuzzy({ flags }: Entry): boolean {
  return flags.includes("fuzzy");
}

/** Whether an entry holds anything that the source could not give again. */
function holdsWork(entry: Entry): boolean {
  return isTranslated(entry) || entry.comments.length > 0 ||
    entry.flags.some((flag) => !isFormatFlag(flag) && flag !== "fuzzy");
}

/** The forms of `old` that are not among `kept`, as lines of a comment. */
function leftOver(old: Entry, kept: string[]): string[] {
  return old.forms.flatMap((text, i) =>
    text && !kept.includes(text)
      ? field("", formName(old, i), text).split("\n")
      : []
  );
}

function formsFor(message: Entry, old: Entry, count: number): string[] {
  if (message.plural === undefined) return [old.forms[0]];
  const isPlural = old.plural !== undefined && isTranslated(old);
  return isPlural ? old.forms : Array(count).fill(old.forms[0]);
}

/** The template's message with the translation of `old`, or with none. */
function carry(message: Entry, old: Entry | undefined, count: number): Entry {
  const own = message.flags.filter((flag) => flag !== "fuzzy");
  const blank = { ...message, flags: own, previous: undefined };
  if (!old) {
    const forms = Array(message.plural === undefined ? 1 : count).fill("");
    return { ...blank, forms };
  }
  const { context, id, plural } = old;
  const isSame = messageKey(old) === messageKey(message) &&
    plural === message.plural;
  const isGuess = !isSame && isTranslated(old);
  const forms = formsFor(message, old, count);
  // Another text's placeholders say nothing about this one's.
  const kept = old.flags.filter((flag) => isSame || !isFormatFlag(flag));
  const fuzzy = isGuess || isFuzzy(old) ? ["fuzzy"] : [];
  return {
    ...blank,
    forms,
    flags: mergeFlags([...fuzzy, ...own], kept),
    // GNU gettext 0.21 ignores `#=`, and would serve a guess that is marked there.
    equalsFlags: [...message.equalsFlags, ...old.equalsFlags]
      .filter((flag) => !isGuess || flag !== "fuzzy"),
    comments: [
      ...old.comments.length || isSame ? old.comments : message.comments,
      ...leftOver(old, forms),
    ],
    // A guess from a guess still translates the oldest text.
    previous: isGuess && !(isFuzzy(old) && old.previous)
      ? { context, id, plural }
      : old.previous,
  };
}

/**
 * One entry for each message. An obsolete entry may repeat another, which GNU
 * gettext refuses; what it says is kept in the other's comments.
 */
function byKey(entries: Entry[]): Map<string, Entry> {
  const twins = new Map<string, Entry[]>();
  for (const entry of entries) {
    const key = messageKey(entry);
    if (!twins.get(key)?.push(entry)) twins.set(key, [entry]);
  }
  const rank = (entry: Entry) =>
    2 * Number(isTranslated(entry)) + Number(!entry.obsolete);
  return new Map(Array.from(twins, ([key, all]) => {
    if (all.length === 1) return [key, all[0]];
    const [kept] = all.sort((a, b) => rank(b) - rank(a));
    const comments = all.flatMap((entry) => [
      ...entry.comments,
      ...leftOver(entry, kept.forms),
    ]);
    return [key, { ...kept, comments }];
  }));
}

/** The entries of the updated catalog: the template's, then the obsolete ones. */
export function mergeEntries(
  entries: Entry[],
  messages: Entry[],
  formCount: number,
  fuzzyMatching: boolean,
): Entry[] {
  const known = byKey(entries);
  const wanted = new Set(messages.map(messageKey));
  const translated = [...known.values()].filter(isTranslated);
  const index = lazy(() => new NearTexts(translated.map(({ id }) => id)));
  const carried = new Set<Entry | undefined>();

  function nearest(message: Entry): Entry | undefined {
    if (!fuzzyMatching || !translated.length) return undefined;
    const at = index().find(message.id, (i) => {
      const entry = translated[i];
      return 8 * Number(entry.context === message.context) +
        4 * Number(!isFuzzy(entry)) + 2 * Number(!entry.obsolete) +
        Number(!wanted.has(messageKey(entry)));
    });
    return translated[at ?? -1];
  }

  const live = messages.map((message) => {
    const old = known.get(messageKey(message)) ?? nearest(message);
    carried.add(old);
    return carry(message, old, formCount);
  });
  const obsolete = [...known]
    .filter(([key, entry]) =>
      !wanted.has(key) &&
      (entry.obsolete || !carried.has(entry) && holdsWork(entry))
    )
    .map(([, entry]) =>
      entry.obsolete ? entry : { ...entry, obsolete: true, references: [] }
    );
  return [...live, ...obsolete];
}
