;; Dot products of vectors, by SIMD. build.mjs assembles this file twice, with LANES as f64x2 and as f32x4.
;;
;; Vectors are stored in fours, interleaved 16 bytes at a time, so that all four are read from one address. A tile is two vectors
;; against a four: its eight sums and three operands fit in the sixteen registers of x86-64.
(module
  (import "host" "memory" (memory 0))

  ;; $pair points at the first of two neighbours within a four, and $four at the start of another. A four takes $bytes.
  ;; It writes the sums at $out, each as its lanes: the first vector's four, and then the second's.
  (func $tile (param $pair i32) (param $four i32) (param $bytes i32) (param $out i32)
    (local $end i32) (local $a v128) (local $b v128) (local $other v128)
    (local $a0 v128) (local $a1 v128) (local $a2 v128) (local $a3 v128)
    (local $b0 v128) (local $b1 v128) (local $b2 v128) (local $b3 v128)
    (local.set $end (i32.add (local.get $four) (local.get $bytes)))
    (loop $axes
      (local.set $a (v128.load (local.get $pair)))
      (local.set $b (v128.load offset=16 (local.get $pair)))

      (local.set $other (v128.load offset=0 (local.get $four)))
      (local.set $a0 (LANES.add (local.get $a0) (LANES.mul (local.get $a) (local.get $other))))
      (local.set $b0 (LANES.add (local.get $b0) (LANES.mul (local.get $b) (local.get $other))))

      (local.set $other (v128.load offset=16 (local.get $four)))
      (local.set $a1 (LANES.add (local.get $a1) (LANES.mul (local.get $a) (local.get $other))))
      (local.set $b1 (LANES.add (local.get $b1) (LANES.mul (local.get $b) (local.get $other))))

      (local.set $other (v128.load offset=32 (local.get $four)))
      (local.set $a2 (LANES.add (local.get $a2) (LANES.mul (local.get $a) (local.get $other))))
      (local.set $b2 (LANES.add (local.get $b2) (LANES.mul (local.get $b) (local.get $other))))

      (local.set $other (v128.load offset=48 (local.get $four)))
      (local.set $a3 (LANES.add (local.get $a3) (LANES.mul (local.get $a) (local.get $other))))
      (local.set $b3 (LANES.add (local.get $b3) (LANES.mul (local.get $b) (local.get $other))))

      (local.set $pair (i32.add (local.get $pair) (i32.const 64)))
      (br_if $axes (i32.lt_u (local.tee $four (i32.add (local.get $four) (i32.const 64))) (local.get $end))))
    (v128.store offset=0 (local.get $out) (local.get $a0))
    (v128.store offset=16 (local.get $out) (local.get $a1))
    (v128.store offset=32 (local.get $out) (local.get $a2))
    (v128.store offset=48 (local.get $out) (local.get $a3))
    (v128.store offset=64 (local.get $out) (local.get $b0))
    (v128.store offset=80 (local.get $out) (local.get $b1))
    (v128.store offset=96 (local.get $out) (local.get $b2))
    (v128.store offset=112 (local.get $out) (local.get $b3))
  )

  ;; The tiles of a pair against each four from $four up to $end, written one after the other from $out.
  (func (export "strip") (param $pair i32) (param $four i32) (param $end i32) (param $bytes i32) (param $out i32)
    (loop $fours
      (call $tile (local.get $pair) (local.get $four) (local.get $bytes) (local.get $out))
      (local.set $out (i32.add (local.get $out) (i32.const 128)))
      (br_if $fours (i32.lt_u (local.tee $four (i32.add (local.get $four) (local.get $bytes))) (local.get $end))))))
