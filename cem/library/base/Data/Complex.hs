-- | Complex numbers.
module Data.Complex (Complex (..), cis, conjugate, imagPart, magnitude, mkPolar, phase, polar, realPart) where

import Cem.Lifted
import Control.Monad.Fix
import Control.Monad.Zip

infix 6 :+

data Complex a = !a :+ !a
  deriving (Eq, Show, Read, Functor, Foldable, Traversable)

instance Applicative Complex where
  pure x = x :+ x
  (f :+ g) <*> (x :+ y) = f x :+ g y

instance Monad Complex where
  x :+ y >>= f = realPart (f x) :+ imagPart (f y)

instance MonadZip Complex where
  mzipWith f a b = f <$> a <*> b

instance MonadFix Complex where
  mfix f = fix (realPart . f) :+ fix (imagPart . f)

instance Eq1 Complex where
  liftEq same (x :+ y) (x' :+ y') = same x x' && same y y'

instance Show1 Complex where
  liftShowsPrec one _ outer (x :+ y) = showParen (outer > 6) (one 7 x . showString " :+ " . one 7 y)

instance Read1 Complex where
  liftReadPrec one _ = readInfix 6 ":+" (:+) one one

realPart, imagPart :: Complex a -> a
realPart (x :+ _) = x
imagPart (_ :+ y) = y

conjugate :: Num a => Complex a -> Complex a
conjugate (x :+ y) = x :+ negate y

cis :: Floating a => a -> Complex a
cis angle = cos angle :+ sin angle

mkPolar :: Floating a => a -> a -> Complex a
mkPolar radius = fmap (radius *) . cis

polar :: RealFloat a => Complex a -> (a, a)
polar z = (magnitude z, phase z)

phase :: RealFloat a => Complex a -> a
phase (x :+ y) = if x == 0 && y == 0 then 0 else atan2 y x

magnitude :: RealFloat a => Complex a -> a
magnitude z
  | isModerate z = sqrt (dot z z)
  | otherwise = let small = shrink z in scaleFloat (scale z) (sqrt (dot small small))

dot :: Num a => Complex a -> Complex a -> a
dot (x :+ y) (x' :+ y') = x * x' + y * y'
{-# INLINE dot #-}

-- | Squaring very large or very small parts would overflow or vanish, so those are first scaled by a power of two.
-- For the rest that would change no digit.
isModerate :: RealFloat a => Complex a -> Bool
isModerate (x :+ y) = moderate (abs x) && moderate (abs y)
  where
    moderate part = part < 1e9 && (part > 1e-9 || part == 0)
{-# INLINE isModerate #-}

scale :: RealFloat a => Complex a -> Int
scale (x :+ y) = max (exponent x) (exponent y)

shrink :: RealFloat a => Complex a -> Complex a
shrink z = scaleFloat (negate (scale z)) <$> z

-- | A quarter turn, anticlockwise or clockwise.
timesI, overI :: Num a => Complex a -> Complex a
timesI (x :+ y) = negate y :+ x
overI (x :+ y) = y :+ negate x

instance RealFloat a => Num (Complex a) where
  (x :+ y) + (x' :+ y') = (x + x') :+ (y + y')
  {-# INLINE (+) #-}
  (x :+ y) - (x' :+ y') = (x - x') :+ (y - y')
  {-# INLINE (-) #-}
  (x :+ y) * (x' :+ y') = (x * x' - y * y') :+ (x * y' + y * x')
  {-# INLINE (*) #-}
  negate = fmap negate
  abs z = magnitude z :+ 0
  signum z = if z == 0 then 0 else let radius = magnitude z in (/ radius) <$> z
  fromInteger n = fromInteger n :+ 0

instance RealFloat a => Fractional (Complex a) where
  z / divisor = (dot z small / norm) :+ (dot z (timesI small) / norm)
    where
      small = shrink divisor
      norm = dot divisor small
  fromRational r = fromRational r :+ 0

instance RealFloat a => Floating (Complex a) where
  pi = pi :+ 0
  exp (x :+ y) = mkPolar (exp x) y
  log z = log (magnitude z) :+ phase z
  sqrt = squareRoot
  (**) = power
  sin (x :+ y) = (sin x * cosh y) :+ (cos x * sinh y)
  cos (x :+ y) = (cos x * cosh y) :+ negate (sin x * sinh y)
  sinh (x :+ y) = (sinh x * cos y) :+ (cosh x * sin y)
  cosh (x :+ y) = (cosh x * cos y) :+ (sinh x * sin y)
  asin z = overI (log (timesI z + sqrt (1 - z * z)))
  acos z = overI (log (z + timesI (sqrt (1 - z * z))))
  atan z@(x :+ y) = overI (log (((1 - y) :+ x) / sqrt (1 + z * z)))
  asinh z = log (z + sqrt (z * z + 1))
  acosh z = log (z + sqrt (z + 1) * sqrt (z - 1))
  atanh z = 0.5 * log ((1 + z) / (1 - z))

-- | The larger part comes from a sum, and the smaller from it by division, so that nothing cancels.
squareRoot :: RealFloat a => Complex a -> Complex a
squareRoot z@(x :+ y)
  | z == 0 = 0
  | x < 0 = smaller :+ signed larger
  | otherwise = larger :+ signed smaller
  where
    larger = sqrt ((magnitude z + abs x) / 2)
    smaller = abs y / (2 * larger)
    signed part = if y < 0 then negate part else part

power :: RealFloat a => Complex a -> Complex a -> Complex a
power base index
  | index == 0 = 1
  | base == 0 = limit (realPart index)
  | any isInfinite base = limit (negate (realPart index))
  | otherwise = exp (log base * index)
  where
    limit direction = case compare direction 0 of
      GT -> 0
      LT -> (1 / 0) :+ 0
      EQ -> pure (0 / 0)
