// Who may use a file after the command has replaced it, as getfacl and stat see it.

import assert from "node:assert/strict";
import process from "node:process";
import { test } from "node:test";
import { withFiles } from "../_temp.ts";
import { KOI8, listing, RUSSIAN, textOf } from "../cli/_files.ts";
import { script } from "../cli/_kitchen.ts";

const SUDO = process.getuid() === 0 ? "" : "sudo -E";
/** Root without the right to give files away, as a member of group 4200. */
const MEMBER = `${SUDO} setpriv --groups 4200 --bounding-set -chown,-fowner`;

/** Converts `a` after `setUp`, and holds its rights to what they were. */
function convert(setUp, flags = "", user = "") {
  return withFiles({ a: KOI8 }, (cwd) => {
    const rights = () => script("getfacl -n a", { cwd }).stdout;
    assert.equal(script(`${SUDO} sh -ec '${setUp}'`, { cwd }).status, 0);
    const before = rights();
    assert.match(before, /^# owner: \d+$/m);
    const outcome = script(`${user} "$@" convert -s --in-place ${flags} a`, {
      cwd,
    });
    assert.equal(rights(), before);
    assert.deepEqual(listing(cwd).filter((name) => name[0] === "."), []);
    return {
      ...outcome,
      isConverted: textOf(cwd, "a") === RUSSIAN,
      backup: script("getfacl -n a.bak", { cwd }).stdout,
    };
  });
}

test("a member of a file's group converts it, and its owner and group stay", async () => {
  const { stderr, isConverted } = await convert(
    "chown 4100:4200 a; chmod 664 a",
    "",
    MEMBER,
  );
  assert.deepEqual([stderr, isConverted], ["", true]);
});

test("an access list stays, and the folder's default is not added", async () => {
  for (
    const setUp of [
      "chmod 600 a; setfacl -m u:4100:rw a",
      "chmod 644 a; setfacl -m u:4100:- a",
      "chmod 640 a; setfacl -dm u:4100:rw .",
    ]
  ) assert.ok((await convert(setUp)).isConverted, setUp);
});

test("a backup gives the group no rights that were an access list's", async () => {
  const { backup } = await convert(
    "chmod 600 a; setfacl -m u:4100:rw a",
    "--backup",
  );
  assert.match(backup, /^group::---$/m);
});

test("a file with other hard links is refused if its rights would change", async () => {
  for (
    const [setUp, user, cause] of [
      ["chmod 600 a; setfacl -m u:4100:rw a", "", /access list/],
      ["chown 4100:4200 a; chmod 664 a", MEMBER, /owner or group would change/],
    ]
  ) {
    const { status, stderr, isConverted } = await convert(
      `${setUp}; ln a b`,
      "",
      user,
    );
    assert.match(stderr, cause);
    assert.deepEqual([status, isConverted], [1, false]);
  }
});
