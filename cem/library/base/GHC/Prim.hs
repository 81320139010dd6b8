{-# LANGUAGE MagicHash #-}

-- | The part of GHC's primitives that cem has. An Int# is the same word as the Int of that value.
module GHC.Prim
  ( TYPE, RealWorld, Proxy#, proxy#, coerce, seq, Int#, (+#), (-#), (*#), negateInt#, quotInt#, remInt#, (==#), (/=#),
    (<#), (<=#), (>#), (>=#), andI#, orI#, xorI#, notI#, uncheckedIShiftL#, uncheckedIShiftRA#, uncheckedIShiftRL#
  ) where

import Cem.Kind
import Cem.Prim
import Cem.Proxy
import Cem.ST (RealWorld)
import Data.Coerce

infixl 7 *#
infixl 6 +#, -#
infix 4 ==#, /=#, <#, <=#, >#, >=#

data Int# :: TYPE 'IntRep

unboxed :: (Int -> Int -> Int) -> Int# -> Int# -> Int#
unboxed = primCoerce

(+#), (-#), (*#), quotInt#, remInt#, andI#, orI#, xorI# :: Int# -> Int# -> Int#
(+#) = unboxed (+)
(-#) = unboxed (-)
(*#) = unboxed (*)
quotInt# = unboxed quot
remInt# = unboxed rem
andI# = unboxed primIntAnd
orI# = unboxed primIntOr
xorI# = unboxed primIntXor

negateInt#, notI# :: Int# -> Int#
negateInt# = (-#) 0#
notI# = xorI# -1#

-- | As on the processor, only the low six bits of the distance count.
uncheckedIShiftL#, uncheckedIShiftRA#, uncheckedIShiftRL# :: Int# -> Int# -> Int#
uncheckedIShiftL# = shifting primIntShiftLeft
uncheckedIShiftRA# = shifting primIntShiftRight
uncheckedIShiftRL# = shifting primWordShiftRight

{-# INLINE shifting #-}
shifting :: (Int -> Int -> Int) -> Int# -> Int# -> Int#
shifting shift = unboxed (\n distance -> shift n (primIntAnd distance 63))

-- | 1 if the relation holds, and otherwise 0.
(==#), (/=#), (<#), (<=#), (>#), (>=#) :: Int# -> Int# -> Int#
(==#) = testing (==)
(/=#) = testing (/=)
(<#) = testing (<)
(<=#) = testing (<=)
(>#) = testing (>)
(>=#) = testing (>=)

{-# INLINE testing #-}
testing :: (Int -> Int -> Bool) -> Int# -> Int# -> Int#
testing relation = unboxed (\a b -> fromEnum (relation a b))
