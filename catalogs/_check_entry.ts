// The checks of one translated entry.

import type { PoEntry } from "../i18n/read_po.ts";
import { type Form, placeholderChecks } from "./_check_placeholders.ts";
import type { WorkingRule } from "./_check_plural_rule.ts";
import { type CatalogProblem, error, type Fault, warning } from "./_problem.ts";

/** As in msgfmt, a form for this many numbers or more must show the number. */
const MANY = 5;

const RANGE = /^range:\s*(\d+)\.\.(\d+)$/;
const CONFLICT_MARK = "#-#-#-#-#";

function newlineFault(
  id: string,
  text: string,
  label: string,
): Fault | undefined {
  if (!id) return undefined;
  for (const [at, verb] of [[0, "begin"], [-1, "end"]] as const) {
    const inId = id.at(at) === "\n";
    if (inId === (text.at(at) === "\n")) continue;
    const [has, lacks] = inId ? ["msgid", label] : [label, "msgid"];
    return error(`${has} ${verb}s with a newline, but ${lacks} does not`);
  }
}

/** The numbers that take a form, within any `range:` flag, if they are few. */
function fewNumbers(
  index: number,
  rule: WorkingRule | undefined,
  flags: readonly string[],
): number[] | undefined {
  // Without a rule that works, no form is known to need its number.
  if (!rule) return [];
  const numbers = rule.numbers.get(index) ?? [];
  const range = flags.map((flag) => RANGE.exec(flag)).find(Boolean);
  if (range) {
    const within = numbers.filter((n) => n >= +range[1] && n <= +range[2]);
    if (within.length <= 1) return within;
  }
  return numbers.length < MANY ? numbers : undefined;
}

/** The faults of a form, which is empty only in a plural entry. */
function summarize(form: Form, faults: Fault[], complete: boolean): Fault[] {
  if (form.text) return faults;
  const isError = faults.some(({ severity }) => severity === "error");
  // No whole number takes the form that some catalogs keep for fractions.
  if (!isError && form.fewNumbers?.length === 0) return [];
  return [(isError || complete ? error : warning)(`${form.label} is empty`)];
}

/**
 * `flags` are the entry's own, or the template's for it. Under `complete`, an
 * empty plural form is an error.
 */
export function checkEntry(
  entry: PoEntry,
  flags: readonly string[],
  rule: WorkingRule | undefined,
  complete: boolean,
): CatalogProblem[] {
  const { id, plural, forms, formLines } = entry;
  const problems: CatalogProblem[] = [];
  const report = (line: number, fault: Fault | undefined) =>
    fault && problems.push({ line, ...fault });

  if (plural !== undefined) {
    report(entry.idLine, newlineFault(id, plural, "msgid_plural"));
    if (rule && forms.length !== rule.count) {
      const count = forms.length === 1 ? "1 form" : `${forms.length} forms`;
      const message = `the entry has ${count}, but nplurals is ${rule.count}`;
      report(formLines[0], error(message));
    }
  }
  const checks = placeholderChecks(entry, flags);
  forms.forEach((text, i) => {
    const form: Form = plural === undefined ? { text, label: "msgstr" } : {
      text,
      label: `msgstr[${i}]`,
      fewNumbers: fewNumbers(i, rule, flags),
    };
    const faults = [
      newlineFault(id, text, form.label),
      ...checks.map((check) => check(form)),
      text.includes(CONFLICT_MARK) && !id.includes(CONFLICT_MARK)
        ? warning(`${form.label} has msgcat's ${CONFLICT_MARK} for a conflict`)
        : undefined,
    ].filter((fault) => fault !== undefined);
    // Two flags may find the same fault.
    const distinct = new Map(faults.map((fault) => [fault.message, fault]));
    for (const fault of summarize(form, [...distinct.values()], complete)) {
      report(formLines[i], fault);
    }
  });
  return problems;
}
