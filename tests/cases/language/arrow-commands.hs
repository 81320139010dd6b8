-- Every form of command, and the stack that applications and lambdas work on.
{-# LANGUAGE Arrows, LambdaCase, UnicodeSyntax #-}
import Control.Arrow
import Prelude hiding ((**))

untilA :: ArrowChoice a => a (e, s) Bool -> a (e, s) () -> a (e, s) ()
untilA test body = proc x -> do
  done <- test -< x
  if done then returnA -< () else do
    body -< x
    untilA test body -< x

handleA :: Kleisli (Either String) (e, s) b -> Kleisli (Either String) (e, (String, s)) b
        -> Kleisli (Either String) (e, s) b
handleA body handler = Kleisli $ \(e, s) ->
  either (\problem -> runKleisli handler (e, (problem, s))) Right (runKleisli body (e, s))

stacked, guarded, outside, chosen, reversed :: Int -> Int
stacked = proc x -> (\y x -> returnA -< 100 * x + y) (x + 1) 7
guarded = proc x -> case divMod x 3 of
  (q, r) | r == 0, let twice = 2 * q -> returnA -< twice
         | r == one -> negate -< q + one
         where one = 1
  _ -> let y = x * x in (+ 1) -< y
outside = let f = (* 2) in proc f -> f -< f + 1
chosen = proc x -> (\case { Left n -> returnA -< n + x; Right () -> returnA -< 0 }) (Left 5)
reversed = proc x -> do { y <- x + 1 >- (* 2); z ← y >>- (+ x); ⦇ id (negate ⤙ z) ⦈ }

safely :: Kleisli (Either String) Int Int
safely = proc n -> (Kleisli (\k -> if k > 0 then Right k else Left "negative") -< n)
  `handleA` \problem -> returnA -< length problem + n

knot :: Int -> [Int]
knot = proc n -> do
  rec evens <- (\(k, ys) -> k : map (+ 1) ys) -< (n, odds)
      odds <- map (+ 1) -< evens
  returnA -< take 4 odds

infixl 6 *+
infixl 7 **
(*+), (**) :: (e -> Int) -> (e -> Int) -> e -> Int
(f *+ g) e = f e + g e
(f ** g) e = f e * g e

main :: IO ()
main = do
  print (stacked 1, map guarded [6, 7, 8], outside 4, chosen 1, reversed 3)
  print (map (runKleisli safely) [3, -2], knot 10)
  print ((proc n -> (returnA -< n) *+ (returnA -< 2) ** (returnA -< 3)) (1 :: Int))
  runKleisli (proc n -> (| untilA (returnA -< n > 0) (Kleisli print -< n) |)) (1 :: Int)
  print ((proc (a, b) -> (returnA -< a) &&& (returnA -< b) &&& do { c <- succ -< b; returnA -< [a, c] }) ('a', 'b'))
