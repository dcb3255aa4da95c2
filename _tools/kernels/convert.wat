;; Loops that convert bytes through a table. They know no encoding:
;; _codecs/_route.ts fills the table from the codecs, an entry at a time.
;;
;; An entry has 32 bits. The low 24 are the bytes to write, bits 24 and 25 their
;; count, and bit 31 says that only the first byte of a pair was used. A kernel
;; stops at an entry of 0.
;;
;; Each kernel converts from $in to $out, until $in has passed $end. It may read
;; 128 bytes past $end, and write 32 past its last character. $width is the
;; bytes that an ASCII character has in the output: 1, 2 for UTF-16LE, or 0 if
;; ASCII goes through the table too. The results are $in, $out, the count of
;; characters, and the address of the last entry that was looked up.
(module
  (import "kernels" "memory" (memory 1))

  ;; Copies a run of ASCII, 16 characters at a time, and gives its length. $size
  ;; is the bytes that a character has in the input.
  (func $copyAscii
    (param $in i32) (param $end i32) (param $out i32) (param $size i32) (param $width i32)
    (result i32)
    (local $count i32) (local $chars v128) (local $others i32)
    (if (i32.eqz (local.get $width)) (then (return (i32.const 0))))
    (loop $sixteen
      (local.set $chars (v128.load (local.get $in)))
      (if (i32.eq (local.get $size) (i32.const 2))
        (then (local.set $chars (i8x16.narrow_i16x8_u
          (i16x8.min_u (local.get $chars) (i16x8.splat (i32.const 0xff)))
          (i16x8.min_u (v128.load offset=16 (local.get $in)) (i16x8.splat (i32.const 0xff)))))))
      (if (i32.eq (local.get $width) (i32.const 1))
        (then (v128.store (local.get $out) (local.get $chars)))
        (else
          (v128.store (local.get $out) (i16x8.extend_low_i8x16_u (local.get $chars)))
          (v128.store offset=16 (local.get $out) (i16x8.extend_high_i8x16_u (local.get $chars)))))
      (if (local.tee $others (i8x16.bitmask (local.get $chars)))
        (then (return (i32.add (local.get $count) (i32.ctz (local.get $others))))))
      (local.set $count (i32.add (local.get $count) (i32.const 16)))
      (local.set $out (i32.add (local.get $out) (i32.shl (local.get $width) (i32.const 4))))
      (local.set $in (i32.add (local.get $in) (i32.shl (local.get $size) (i32.const 4))))
      (br_if $sixteen (i32.lt_u (local.get $in) (local.get $end))))
    (local.get $count))

  ;; Every character has $size bytes, 1 or 2, which are its index in the table.
  (func (export "fixed")
    (param $in i32) (param $end i32) (param $out i32) (param $table i32) (param $width i32)
    (param $size i32)
    (result i32 i32 i32 i32)
    (local $start i32) (local $mask i32) (local $ascii i32) (local $pause i32)
    (local $slot i32) (local $entry i32)
    (local.set $start (local.get $in))
    (local.set $mask (select (i32.const 0xff) (i32.const 0xffff) (i32.eq (local.get $size) (i32.const 1))))
    (block $stop
      (loop $run
        (br_if $stop (i32.ge_u (local.get $in) (local.get $end)))
        (local.set $ascii
          (call $copyAscii (local.get $in) (local.get $end) (local.get $out) (local.get $size) (local.get $width)))
        (local.set $in (i32.add (local.get $in) (i32.mul (local.get $ascii) (local.get $size))))
        (local.set $out (i32.add (local.get $out) (i32.mul (local.get $ascii) (local.get $width))))
        ;; After a long run comes a lone accent. After a short one come words of
        ;; another script, whose spaces are not worth leaving the table for.
        (local.set $pause (i32.add (local.get $in)
          (select (i32.const 1) (i32.const 64) (i32.gt_u (local.get $ascii) (i32.const 1)))))
        (loop $character
          (local.set $slot (i32.add (local.get $table)
            (i32.shl (i32.and (i32.load16_u (local.get $in)) (local.get $mask)) (i32.const 2))))
          (br_if $stop (i32.eqz (local.tee $entry (i32.load (local.get $slot)))))
          (i32.store (local.get $out) (local.get $entry))
          (local.set $out (i32.add (local.get $out) (i32.shr_u (local.get $entry) (i32.const 24))))
          (local.set $in (i32.add (local.get $in) (local.get $size)))
          (br_if $character (i32.lt_u (local.get $in) (local.get $pause))))
        (br $run)))
    (local.get $in)
    (local.get $out)
    (i32.div_u (i32.sub (local.get $in) (local.get $start)) (local.get $size))
    (local.get $slot))

  ;; A character has one byte or two. The next two are its index either way.
  (func (export "pairs")
    (param $in i32) (param $end i32) (param $out i32) (param $table i32) (param $width i32)
    (result i32 i32 i32 i32)
    (local $count i32) (local $ascii i32) (local $slot i32) (local $entry i32)
    (block $stop
      (loop $run
        (br_if $stop (i32.ge_u (local.get $in) (local.get $end)))
        (local.set $ascii
          (call $copyAscii (local.get $in) (local.get $end) (local.get $out) (i32.const 1) (local.get $width)))
        (local.set $in (i32.add (local.get $in) (local.get $ascii)))
        (local.set $out (i32.add (local.get $out) (i32.mul (local.get $ascii) (local.get $width))))
        (local.set $count (i32.add (local.get $count) (local.get $ascii)))
        (loop $character
          (br_if $stop (i32.ge_u (local.get $in) (local.get $end)))
          (local.set $slot (i32.add (local.get $table) (i32.shl (i32.load16_u (local.get $in)) (i32.const 2))))
          (br_if $stop (i32.eqz (local.tee $entry (i32.load (local.get $slot)))))
          (i32.store (local.get $out) (local.get $entry))
          (local.set $out (i32.add (local.get $out)
            (i32.and (i32.shr_u (local.get $entry) (i32.const 24)) (i32.const 3))))
          (local.set $count (i32.add (local.get $count) (i32.const 1)))
          ;; A branch, so that the next load need not wait for this entry.
          (if (i32.lt_s (local.get $entry) (i32.const 0))
            (then (local.set $in (i32.add (local.get $in) (i32.const 1))))
            (else (local.set $in (i32.add (local.get $in) (i32.const 2)))))
          (br_if $character (i32.ge_u (i32.load8_u (local.get $in)) (i32.const 0x80))))
        (br $run)))
    (local.get $in) (local.get $out) (local.get $count) (local.get $slot))

  ;; Sequences of three bytes, two and one have a part of the table each, so that
  ;; an overlong form or a surrogate has an entry of its own, which stays 0. So
  ;; does that of a first byte which starts none of these.
  (func (export "utf8")
    (param $in i32) (param $end i32) (param $out i32) (param $table i32) (param $width i32)
    (result i32 i32 i32 i32)
    (local $count i32) (local $ascii i32) (local $slot i32) (local $entry i32)
    (local $bytes i32) (local $index i32) (local $size i32)
    (block $stop
      (loop $run
        (br_if $stop (i32.ge_u (local.get $in) (local.get $end)))
        (local.set $ascii
          (call $copyAscii (local.get $in) (local.get $end) (local.get $out) (i32.const 1) (local.get $width)))
        (local.set $in (i32.add (local.get $in) (local.get $ascii)))
        (local.set $out (i32.add (local.get $out) (i32.mul (local.get $ascii) (local.get $width))))
        (local.set $count (i32.add (local.get $count) (local.get $ascii)))
        (loop $character
          (br_if $stop (i32.ge_u (local.get $in) (local.get $end)))
          (local.set $bytes (i32.load (local.get $in)))
          (block $indexed
            (if (i32.eq (i32.and (local.get $bytes) (i32.const 0xc0e0)) (i32.const 0x80c0))
              (then
                (local.set $size (i32.const 2))
                (local.set $index (i32.add (i32.const 0x10000) (i32.and (local.get $bytes) (i32.const 0x3f1f))))
                (br $indexed)))
            (if (i32.eq (i32.and (local.get $bytes) (i32.const 0xc0c0f0)) (i32.const 0x8080e0))
              (then
                (local.set $size (i32.const 3))
                (local.set $index (i32.or
                  (i32.or
                    (i32.shl (i32.and (local.get $bytes) (i32.const 0x0f)) (i32.const 12))
                    (i32.shr_u (i32.and (local.get $bytes) (i32.const 0x3f00)) (i32.const 2)))
                  (i32.shr_u (i32.and (local.get $bytes) (i32.const 0x3f0000)) (i32.const 16))))
                (br $indexed)))
            (local.set $size (i32.const 1))
            (local.set $index (i32.add (i32.const 0x13f20) (i32.and (local.get $bytes) (i32.const 0xff)))))
          (local.set $slot (i32.add (local.get $table) (i32.shl (local.get $index) (i32.const 2))))
          (br_if $stop (i32.eqz (local.tee $entry (i32.load (local.get $slot)))))
          (i32.store (local.get $out) (local.get $entry))
          (local.set $out (i32.add (local.get $out) (i32.shr_u (local.get $entry) (i32.const 24))))
          (local.set $count (i32.add (local.get $count) (i32.const 1)))
          (local.set $in (i32.add (local.get $in) (local.get $size)))
          ;; A lone space between two words is not worth leaving the table for.
          (br_if $character (i32.and (i32.load16_u (local.get $in)) (i32.const 0x8080))))
        (br $run)))
    (local.get $in) (local.get $out) (local.get $count) (local.get $slot)))
