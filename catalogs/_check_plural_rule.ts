// Whether a header's plural rule works, and which numbers take each form.

import { describe } from "../_internal/arguments.ts";
import { faultOf } from "../i18n/damaged.ts";
import { CatalogError } from "../i18n/errors.ts";
import { headerFields } from "../i18n/header.ts";
import { parsePluralForms, type PluralForms } from "../i18n/plural_rule.ts";
import { error, type Fault, warning } from "./_problem.ts";

/** A rule is tried on the numbers up to this one, as msgfmt tries it. */
const LAST_TRIED = 1000;

const ADVICE = '"kitchen update" writes the rule for a language';

/** A rule that gives a form for every number tried. */
export interface WorkingRule {
  count: number;
  /** The numbers that take each form, in order. */
  numbers: Map<number, number[]>;
}

/** What the catalog holds that makes a rule matter. */
export interface RuleUse {
  translations: boolean;
  plurals: boolean;
}

export interface RuleVerdict {
  /** Undefined if lookups take `n != 1`, or the rule fails. */
  rule?: WorkingRule;
  fault(use: RuleUse): Fault | undefined;
}

function broken(message: string): RuleVerdict {
  return { fault: () => error(message) };
}

function missingRule(header: string): RuleVerdict {
  const count = /nplurals[ \t]*=([^;\n]*)/.exec(header)?.[1].trim();
  const source = /plural[ \t]*=([^;\n]*)/.exec(header)?.[1].trim();
  if (count === "INTEGER" || source === "EXPRESSION") {
    const fault = error(`Plural-Forms is still the template's; ${ADVICE}`);
    return { fault: (use) => use.translations ? fault : undefined };
  }
  if (count !== undefined && source !== undefined) {
    return broken(
      /^\d/.test(count)
        ? `the plural rule ${describe(source)} does not parse`
        : `nplurals is ${describe(count)}, not a number`,
    );
  }
  const isWritten = Boolean(headerFields(header)["plural-forms"]);
  const message = isWritten
    ? `Plural-Forms lacks ${count === undefined ? "nplurals=" : "plural="}`
    : `the catalog has plural forms, but no Plural-Forms in its header`;
  return {
    fault({ plurals }) {
      if (plurals) return error(`${message}; ${ADVICE}`);
      return isWritten ? warning(message) : undefined;
    },
  };
}

export function checkPluralRule(header: string): RuleVerdict {
  let forms: PluralForms | undefined;
  try {
    forms = parsePluralForms(header);
  } catch (cause) {
    if (cause instanceof CatalogError) return broken(faultOf(cause));
    throw cause;
  }
  if (!forms) return missingRule(header);

  const { count } = forms, numbers = new Map<number, number[]>();
  for (let n = 0; n <= LAST_TRIED; n++) {
    const index = forms.index(n);
    if (Number.isNaN(index)) {
      return broken(`the plural rule divides by zero for n = ${n}`);
    }
    if (index >= count) {
      const form = Number.isSafeInteger(index) ? `form ${index}` : "no form";
      return broken(
        `the plural rule gives ${form} for n = ${n}, but nplurals is ${count}`,
      );
    }
    if (!numbers.get(index)?.push(n)) numbers.set(index, [n]);
  }
  const isSpaced = !header.includes("nplurals=") || !header.includes("plural=");
  return {
    rule: { count, numbers },
    fault: ({ plurals }) =>
      isSpaced && plurals
        ? error('GNU gettext ignores a plural rule with a space before "="')
        : undefined,
  };
}
