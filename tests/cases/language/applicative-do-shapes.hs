-- How ApplicativeDo groups statements: | is side by side, and ; is in turn.
{-# LANGUAGE ApplicativeDo, BangPatterns, RecordWildCards #-}
import Data.Functor.Identity

data Shape a = Shape String a

instance Functor Shape where fmap f (Shape s a) = Shape s (f a)
instance Applicative Shape where
  pure = Shape ""
  Shape s f <*> Shape t a = Shape (link "|" s t) (f a)
instance Monad Shape where
  Shape s a >>= k = let Shape t b = k a in Shape (link ";" s t) b
  m >> n = m >>= const n
instance MonadFail Shape where fail _ = Shape "fail" undefined

link :: String -> String -> String -> String
link _ "" t = t
link _ s "" = s
link joint s t = "(" ++ s ++ joint ++ t ++ ")"

a, b, c, d, e :: Int -> Shape Int
[a, b, c, d, e] = [Shape [name] . (+ 1) | name <- "abcde"]

data Point = Point {px, py :: Int} deriving Show

point :: Applicative f => f Int -> f Point
point source = do { px <- source; py <- source; pure Point {..} }

main :: IO ()
main = do
  mapM_ (\(Shape s n) -> putStrLn (s ++ " " ++ show (n :: Int)))
    [ do { x <- a 0; y <- b 0; z <- c x; w <- d y; return (z + w) }
    , do { x <- a 0; y <- b x; z <- c y; w <- d 0; e w }
    , do { x <- a 0; y <- b 0; z <- c (x + y); w <- d 0; v <- e w; pure $ z + v + 1 }
    , do { a 0; b 0; c 0 }
    , do { x <- a 0; let { k = 5 }; y <- b k; z <- c (x + y); return z }
    , do { x <- a 0; y <- b 0; let { k = x + y }; z <- c k; w <- d k; return (z * w) }
    , do { x <- a 0; x <- b 7; x <- c x; return x }
    , do { !x <- a 0; y <- b 0; z <- c 0; return (x + y + z) }
    , do { x <- a 0; ~(y, _) <- fmap (\n -> (n, n)) (b 0); z <- c 0; return (x + y + z) }
    , do { x <- a 0; Just y <- fmap Just (b 0); return (x + y) }
    , do { let { k = 1 }; x <- a k; y <- b 2; return (x + y) }
    , do { x <- a 0; y <- b (let x = 3 in x); z <- c ((\y -> y) 1); return (x + y + z) }
    , do { x <- a 0; b x; y <- c 0; d y; e (x + y) }
    , let k = 10 in do { x <- a k; y <- b 0; let { k = 2 }; z <- c (x + y + k); return z }
    ]
  print (runIdentity (point (Identity 4)))
