/**
 * What becomes of a value that is neither a string nor bytes.
 *
 * - `"simplerepr"`: what `String()` gives, or `[object Object]` if that throws.
 *   An `ArrayBuffer` stands for its bytes.
 * - `"repr"`: what `console.log` shows; in a browser, an object's JSON.
 * - `"empty"`: nothing.
 * - `"passthru"`: the value itself.
 * - `"strict"`: a `TypeError`.
 */
export type Nonstring = "simplerepr" | "repr" | "empty" | "passthru" | "strict";
