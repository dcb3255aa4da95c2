import { getEnv } from "../_internal/runtime.ts";
import { parseLocaleName } from "./locale_name.ts";

/** The languages that the environment asks for, by GNU gettext's rules. */
export function userLanguages(): string[] {
  const locale = getEnv("LC_ALL") ?? getEnv("LC_MESSAGES") ?? getEnv("LANG");
  if (locale === "C" || locale === "POSIX") return [];
  const listed = getEnv("LANGUAGE")?.split(":").filter(parseLocaleName);
  if (listed?.length) return listed;
  return [locale ?? new Intl.Collator().resolvedOptions().locale];
}
