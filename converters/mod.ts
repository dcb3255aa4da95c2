/**
 * Bytes to text and back in over a hundred encodings, with errors that can be
 * seen and handled; encoding detection; and text that is safe in XML.
 *
 * ```ts
 * import { toBytes, toUnicode } from "@kitchen/kitchen/converters";
 * import assert from "node:assert/strict";
 *
 * const bytes = toBytes("Привет", { encoding: "koi8-r" });
 * assert.equal(toUnicode(bytes, { encoding: "koi8-r" }), "Привет");
 * ```
 *
 * @module
 */

export * from "../_internal/kitchen_error.ts";
export * from "./auto_decode_stream.ts";
export * from "./byte_string_to_xml.ts";
export * from "./byte_string_valid_encoding.ts";
export * from "./byte_string_valid_xml.ts";
export * from "./bytes_to_xml.ts";
export * from "./control_char_error.ts";
export * from "./decode_mixed.ts";
export * from "./decode_stream.ts";
export * from "./detect_encoding.ts";
export * from "./encode_stream.ts";
export * from "./encoding_exists.ts";
export * from "../_codecs/error_handling.ts";
export * from "../_codecs/errors.ts";
export * from "./escape_xml.ts";
export * from "./exception_converters.ts";
export * from "./exception_to_bytes.ts";
export * from "./exception_to_unicode.ts";
export * from "./find_mojibake.ts";
export * from "./get_preferred_encoding.ts";
export * from "./get_writer.ts";
export * from "./guess_encoding.ts";
export * from "./guess_encoding_to_xml.ts";
export * from "./html_entities_unescape.ts";
export * from "./is_base_string.ts";
export * from "./is_byte_string.ts";
export * from "./is_unicode_string.ts";
export * from "./list_encodings.ts";
export * from "./nonstring.ts";
export * from "./process_control_chars.ts";
export * from "./repair_text.ts";
export * from "./str_eq.ts";
export * from "./to_bytes.ts";
export * from "./to_unicode.ts";
export * from "./transcode.ts";
export * from "./unicode_to_xml.ts";
export * from "./xml_encode_error.ts";
export * from "./xml_to_byte_string.ts";
export * from "./xml_to_bytes.ts";
export * from "./xml_to_unicode.ts";
