{-# LANGUAGE Strict #-}
-- With Strict, whatever binds evaluates, unless it has a `~` or is at the top level.
import Control.Exception

data Pair = Pair Int ~Int
data Record = Record {eager :: Int, lazy :: ~Int}
newtype Wrapped = Wrapped Int

data Shape = Dot {size :: Int} | Line {size :: Int}

unused :: Int
unused = undefined

ignore, ignoreLazily :: a -> Int
ignore _ = 1
ignoreLazily ~_ = 1

probe :: String -> Int -> IO ()
probe name ~value = do
  result <- try (evaluate value)
  putStrLn (name ++ ": " ++ either (\(ErrorCall _) -> "strict") (const "lazy") result)

main :: IO ()
main = do
  probe "field" (case Pair undefined 1 of Pair _ _ -> 1)
  probe "field with ~" (case Pair 1 undefined of Pair a _ -> a)
  probe "record" (lazy Record {eager = undefined, lazy = 1})
  probe "record with ~" (eager Record {eager = 1, lazy = undefined})
  probe "update" (size (Dot 1) {size = 2})
  probe "argument" (ignore undefined)
  probe "argument with ~" (ignoreLazily undefined)
  probe "lambda" ((\_ -> 1) undefined)
  probe "case" (case undefined of _ -> 1)
  probe "newtype" (case undefined of Wrapped _ -> 1)
  probe "let" (let x = undefined in 1)
  probe "let with ~" (let ~x = undefined in 1)
  probe "let of a function" (let f x = undefined in 1)
  probe "let of a pattern" (let (a, b) = undefined in 1)
  probe "within a pattern" (let (a, b) = (undefined, 1) in b)
  probe "let of a pattern with ~" (let ~(a, b) = undefined in 1)
  probe "where" (let f y = y where z = undefined in f 1)
  probe "generator" (length [() | x <- [undefined]])
  probe "bind" (length (do x <- [undefined]; [()]))
  probe "polymorphic let" (let same = id in if same True then same 1 else 0)
