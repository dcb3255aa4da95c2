import { KitchenError } from "../_internal/kitchen_error.ts";
import { codePointName } from "../_internal/notation.ts";
import { DECODE_ERRORS } from "../_codecs/decoder.ts";
import { Encoder } from "../_codecs/encoder.ts";
import { UnicodeEncodeError } from "../_codecs/errors.ts";
import { CONTROL_CHAR_POLICIES } from "../converters/control_chars.ts";
import { XmlEncodeError } from "../converters/xml_encode_error.ts";
import { xmlEncoder } from "../converters/xml_encoder.ts";
import {
  choiceFlag,
  type Command,
  defineCommand,
  UsageError,
  type Values,
} from "./_command.ts";
import { displayName, inputs } from "./_input.ts";
import { write } from "./_output.ts";
import { openText, TEXT_FLAGS, TEXT_FLAGS_HELP } from "./_text_input.ts";

const help = `Usage: kitchen xml [OPTION]... [FILE]...

Escapes text so that it can stand in an XML element, or undoes that.

  -u, --unescape         replace references with their characters
  -a, --attrib           escape for an attribute: quotes, tab and LF too
  -t, --to ENCODING      the output's encoding (default: utf-8); what it lacks
                         becomes a reference, or with --unescape an error
      --control-chars POLICY
                         replace (with "?", the default), ignore or strict
${TEXT_FLAGS_HELP}

Examples:
  kitchen xml build.log
  printf '%s' "$title" | kitchen xml --attrib --to ascii
  kitchen xml --unescape field.txt
`;

const flags = {
  ...TEXT_FLAGS,
  "unescape": { type: "boolean", short: "u" },
  "attrib": { type: "boolean", short: "a" },
  "to": { type: "string", short: "t" },
  "control-chars": { type: "string" },
} as const;

type Convert = (text: string, final: boolean) => Uint8Array;

async function converter(values: Values<typeof flags>): Promise<Convert> {
  const { attrib, to: encoding, "control-chars": policy } = values;
  if (!values.unescape) {
    const controlChars = choiceFlag(
      "--control-chars",
      policy ?? "replace",
      CONTROL_CHAR_POLICIES,
    );
    return xmlEncoder({ attrib, encoding, controlChars });
  }
  if (policy) throw new UsageError("--unescape takes no --control-chars");
  const { xmlUnescaper } = await import("../converters/xml_unescaper.ts");
  const unescape = xmlUnescaper();
  const encoder = new Encoder({ encoding, errors: "strict" });
  if (values.errors) {
    encoder.errors = choiceFlag("--errors", values.errors, DECODE_ERRORS);
  }
  return (text, final) => encoder.encode(unescape(text, final), final);
}

export const command: Command = defineCommand({
  help,
  flags,
  async run(values, operands) {
    const convert = await converter(values);
    for (const path of inputs(operands)) {
      const source = openText(path, values);
      try {
        for await (const text of source.pieces()) {
          await write(convert(text, false));
        }
        await write(convert("", true));
      } catch (error) {
        if (error instanceof XmlEncodeError) {
          const shown = codePointName(error.character.charCodeAt(0));
          throw await source.errorAt(
            error.start,
            `XML cannot hold ${shown}; --control-chars replace goes on`,
          );
        }
        if (!(error instanceof UnicodeEncodeError)) throw error;
        throw new KitchenError(
          `${displayName(path)}: ${error.message}; --errors replace goes on`,
        );
      }
    }
  },
});
