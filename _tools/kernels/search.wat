;; Finds the first byte that is in a set, 32 bytes at a time.
;;
;; The set is the 32 bytes at address 0. Byte b is in it if bit (b >> 4 & 7) of
;; the set's byte (b >> 7 << 4 | b & 15) is 1.
(module
  (memory (export "memory") 1 1)

  ;; The address of the first group of 32 bytes that holds one, from $at on, or
  ;; else $end. $end - $at is a multiple of 32.
  (func (export "find") (param $at i32) (param $end i32) (result i32)
    (local $low v128) (local $high v128) (local $bits v128) (local $a v128) (local $b v128)
    (local $index v128) (local $top v128) (local $seven v128)
    (local.set $low (v128.load (i32.const 0)))
    (local.set $high (v128.load (i32.const 16)))
    (local.set $bits (v128.const i8x16 1 2 4 8 16 32 64 128 0 0 0 0 0 0 0 0))
    ;; A swizzle gives 0 for an index with the top bit, which so picks the half.
    (local.set $index (i8x16.splat (i32.const 0x8f)))
    (local.set $top (i8x16.splat (i32.const 0x80)))
    (local.set $seven (i8x16.splat (i32.const 7)))
    (block $found
      (loop $group
        (br_if $found (i32.ge_u (local.get $at) (local.get $end)))
        (local.set $a (v128.load (local.get $at)))
        (local.set $b (v128.load offset=16 (local.get $at)))
        (br_if $found (v128.any_true (v128.or
          (v128.and
            (i8x16.swizzle (local.get $bits)
              (v128.and (i16x8.shr_u (local.get $a) (i32.const 4)) (local.get $seven)))
            (v128.or
              (i8x16.swizzle (local.get $low)
                (local.tee $a (v128.and (local.get $a) (local.get $index))))
              (i8x16.swizzle (local.get $high) (v128.xor (local.get $a) (local.get $top)))))
          (v128.and
            (i8x16.swizzle (local.get $bits)
              (v128.and (i16x8.shr_u (local.get $b) (i32.const 4)) (local.get $seven)))
            (v128.or
              (i8x16.swizzle (local.get $low)
                (local.tee $b (v128.and (local.get $b) (local.get $index))))
              (i8x16.swizzle (local.get $high) (v128.xor (local.get $b) (local.get $top))))))))
        (local.set $at (i32.add (local.get $at) (i32.const 32)))
        (br $group)))
    (local.get $at)))
