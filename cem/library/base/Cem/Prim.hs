-- | The types and operations that the compiler has built in. Nothing here checks its arguments.
module Cem.Prim where

import Cem.Kind
import Prelude ()

-- | Scalars. A Float is held as a Double that has been rounded by 'primDoubleNarrow'.
data Int
data Char
data Double
data Float

-- | A scalar if it fits an Int, and otherwise a byte object.
data Integer

data Bool = False | True

data IO (a :: Type)
type role IO representational

-- | Objects on the heap: raw bytes, and lazy elements.
data Bytes
data Elements (a :: Type)
type role Elements representational

-- Evaluation

infixr 0 `seq`

foreign import prim "seq" seq :: a -> b -> b

-- | Between types that are always represented alike, such as Char and Int.
foreign import prim "coerce" primCoerce :: a -> b

-- | A cast that is only right after some test. It evaluates its argument, and the optimiser does not look through it.
foreign import prim "opaque" primOpaque :: a -> b

-- | Promises that the λ it is given is called at most once, so work may move into it.
foreign import prim "oneShot" primOneShot :: (a -> b) -> a -> b

-- Actions and exceptions

foreign import prim "return" primReturn :: a -> IO a
foreign import prim "bind" primBind :: IO a -> (a -> IO b) -> IO b
foreign import prim "run" primRun :: IO a -> a
foreign import prim "raise" primRaise :: forall {r} e (a :: TYPE r). e -> a
foreign import prim "catch" primCatch :: IO a -> (e -> IO a) -> IO a

-- Integers. Arithmetic wraps. A divisor is never 0, and for the signed forms never -1. A shift is by 0 to 63.

foreign import prim "intAdd" primIntAdd :: Int -> Int -> Int
foreign import prim "intSubtract" primIntSubtract :: Int -> Int -> Int
foreign import prim "intMultiply" primIntMultiply :: Int -> Int -> Int
foreign import prim "intQuot" primIntQuot :: Int -> Int -> Int
foreign import prim "intRem" primIntRem :: Int -> Int -> Int
foreign import prim "intDiv" primIntDiv :: Int -> Int -> Int
foreign import prim "intMod" primIntMod :: Int -> Int -> Int
foreign import prim "wordQuot" primWordQuot :: Int -> Int -> Int
foreign import prim "wordRem" primWordRem :: Int -> Int -> Int
foreign import prim "intAnd" primIntAnd :: Int -> Int -> Int
foreign import prim "intOr" primIntOr :: Int -> Int -> Int
foreign import prim "intXor" primIntXor :: Int -> Int -> Int
foreign import prim "intShiftLeft" primIntShiftLeft :: Int -> Int -> Int
foreign import prim "intShiftRight" primIntShiftRight :: Int -> Int -> Int
foreign import prim "wordShiftRight" primWordShiftRight :: Int -> Int -> Int
foreign import prim "intEqual" primIntEqual :: Int -> Int -> Bool
foreign import prim "intLess" primIntLess :: Int -> Int -> Bool
foreign import prim "intLessEqual" primIntLessEqual :: Int -> Int -> Bool
foreign import prim "wordLess" primWordLess :: Int -> Int -> Bool
foreign import prim "addOverflows" primAddOverflows :: Int -> Int -> Bool
foreign import prim "subtractOverflows" primSubtractOverflows :: Int -> Int -> Bool
foreign import prim "multiplyOverflows" primMultiplyOverflows :: Int -> Int -> Bool

-- | The position of a set bit in a number that is not 0.
foreign import prim "intHighestBit" primIntHighestBit :: Int -> Int
foreign import prim "intLowestBit" primIntLowestBit :: Int -> Int

-- | Whether an Integer is small, and if so its value.
foreign import prim "isScalar" primIsScalar :: Integer -> Bool
foreign import prim "asScalar" primAsScalar :: Integer -> Int

-- | The same number, which the optimiser now knows to be small.
foreign import prim "knownScalar" primKnownScalar :: Int -> Integer

-- Floating point

foreign import prim "doubleAdd" primDoubleAdd :: Double -> Double -> Double
foreign import prim "doubleSubtract" primDoubleSubtract :: Double -> Double -> Double
foreign import prim "doubleMultiply" primDoubleMultiply :: Double -> Double -> Double
foreign import prim "doubleDivide" primDoubleDivide :: Double -> Double -> Double
foreign import prim "floatAdd" primFloatAdd :: Float -> Float -> Float
foreign import prim "floatSubtract" primFloatSubtract :: Float -> Float -> Float
foreign import prim "floatMultiply" primFloatMultiply :: Float -> Float -> Float
foreign import prim "floatDivide" primFloatDivide :: Float -> Float -> Float
foreign import prim "doubleSqrt" primDoubleSqrt :: Double -> Double
foreign import prim "doubleNarrow" primDoubleNarrow :: Double -> Double
foreign import prim "doubleEqual" primDoubleEqual :: Double -> Double -> Bool
foreign import prim "doubleLess" primDoubleLess :: Double -> Double -> Bool
foreign import prim "doubleLessEqual" primDoubleLessEqual :: Double -> Double -> Bool
foreign import prim "intToDouble" primIntToDouble :: Int -> Double
foreign import prim "doubleFromBits" primDoubleFromBits :: Int -> Double
foreign import prim "doubleTruncate" primDoubleTruncate :: Double -> Int
foreign import prim "doubleToBits" primDoubleToBits :: Double -> Int

-- Objects. An index counts elements of the size that is read or written.

foreign import prim "sameObject" primSameObject :: object -> object -> Bool
foreign import prim "objectLength" primObjectLength :: object -> Int

-- | The same object, as a new value: pure reads of that cannot run before the writes that came first.
foreign import prim "freezeObject" primFreezeObject :: object -> IO object

foreign import prim "newArray" primNewArray :: Int -> a -> IO (Elements a)
foreign import prim "readArray" primReadArray :: Elements a -> Int -> IO a
foreign import prim "writeArray" primWriteArray :: Elements a -> Int -> a -> IO ()

-- | An array of one element.
foreign import prim "newReference" primNewReference :: a -> IO (Elements a)

-- | Collects the young generation, and unless the number is 0 the old one too.
foreign import prim "collect" primCollect :: Int -> IO ()

-- | Filled with zeros.
foreign import prim "newBytes" primNewBytes :: Int -> IO Bytes
foreign import prim "indexWord8" primIndexWord8 :: Bytes -> Int -> Int
foreign import prim "readWord8" primReadWord8 :: Bytes -> Int -> IO Int
foreign import prim "readWord16" primReadWord16 :: Bytes -> Int -> IO Int
foreign import prim "readWord32" primReadWord32 :: Bytes -> Int -> IO Int
foreign import prim "readWord64" primReadWord64 :: Bytes -> Int -> IO Int
foreign import prim "readFloat" primReadFloat :: Bytes -> Int -> IO Double
foreign import prim "readDouble" primReadDouble :: Bytes -> Int -> IO Double
foreign import prim "writeWord8" primWriteWord8 :: Bytes -> Int -> Int -> IO ()
foreign import prim "writeWord16" primWriteWord16 :: Bytes -> Int -> Int -> IO ()
foreign import prim "writeWord32" primWriteWord32 :: Bytes -> Int -> Int -> IO ()
foreign import prim "writeWord64" primWriteWord64 :: Bytes -> Int -> Int -> IO ()
foreign import prim "writeFloat" primWriteFloat :: Bytes -> Int -> Double -> IO ()
foreign import prim "writeDouble" primWriteDouble :: Bytes -> Int -> Double -> IO ()
