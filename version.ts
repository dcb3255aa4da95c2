import {
  type VersionInfo,
  versionTupleToString,
} from "./versioning/version_tuple_to_string.ts";

/**
 * Kitchen's version as a tuple.
 *
 * @example Usage
 * ```ts
 * import { VERSION, VERSION_INFO, versionTupleToString } from "@kitchen/kitchen";
 * import assert from "node:assert/strict";
 *
 * assert.equal(versionTupleToString(VERSION_INFO), VERSION);
 * ```
 */
export const VERSION_INFO: VersionInfo = [[0, 2, 0]];

/**
 * Kitchen's version.
 *
 * @example Usage
 * ```ts
 * import { satisfies, VERSION } from "@kitchen/kitchen";
 * import assert from "node:assert/strict";
 *
 * assert.ok(satisfies(VERSION, ">=0.1"));
 * ```
 */
export const VERSION: string = versionTupleToString(VERSION_INFO);
