// A catalog's header: the translation of the empty msgid.

/** The name after `charset=`, unless it is a template's placeholder. */
export function declaredCharset(header: string): string | undefined {
  const name = /charset[ \t]*=[ \t]*["']?([^\s;"'\\]*)/i.exec(header)?.[1];
  return name && name.toUpperCase() !== "CHARSET" ? name : undefined;
}

/** A header's fields by lower-case name. Of two with one name, the first. */
export function headerFields(header: string): Readonly<Record<string, string>> {
  const fields = new Map<string, string>();
  let open: string | undefined;
  for (const line of header.split("\n")) {
    const field = /^([\w-]+)[ \t]*:(.*)/s.exec(line.trim());
    if (field) {
      const name = field[1].toLowerCase();
      open = fields.has(name) ? undefined : name;
      if (open) fields.set(open, field[2].trim());
    } else if (open && line.trim() && !line.startsWith("#-#-#-#-#")) {
      // msgcat writes that mark between the headers that it merges.
      fields.set(open, `${fields.get(open)}\n${line.trim()}`);
    }
  }
  return Object.freeze(Object.fromEntries(fields));
}
