-- The lexer, the standard instances of Read and Show, and the combinators of Text.Read.
import Data.Char
import Data.Functor.Const
import Data.Functor.Identity
import Data.List (foldl')
import Data.Monoid
import Data.Ord
import Text.Read

data Shape = Dot | Ring Int | Shape :+ Shape deriving Show

instance Read Shape where
  readPrec = parens (dot +++ prec 10 ring +++ prec 5 both)
    where
      dot = do Ident "Dot" <- lexP; return Dot
      ring = do Ident "Ring" <- lexP; Ring <$> step readPrec
      both = do left <- step readPrec; Symbol ":+" <- lexP; (left :+) <$> step readPrec
  readListPrec = readListPrecDefault

tokens :: String -> [String]
tokens text = case lex text of
  [("", _)] -> []
  [(token, rest)] -> token : tokens rest
  _ -> ["?"]

main :: IO ()
main = do
  mapM_ (print . tokens)
    [ "f x'_1 _ _a A.b 1.5e-3 1.e 1e+ 0x1Fg 0o78 0x 12345678.5e+10x", "(a,b);[`c`]{} -> <=> .. \\ -- é λ→x",
      "'a' '\\n' '\\'' '\\SOH' \"a\\\"b\\1234\\&5\\   \\c and some more\" 'ab'", "\"open", "'\\q'", "\1" ]
  let numbers = ["1", " 12 ", "-3", "- 3", "(4)", "((-5))", "--6", "+7", "0x1f", "0O17", "1.0", "1e2", "1 2", "", "1x",
                 "99999999999999999999", "007"]
  print (map readMaybe numbers :: [Maybe Int])
  print (map readMaybe numbers :: [Maybe Integer])
  print (map readMaybe numbers :: [Maybe Double])
  print (map reads ["1,2", "3.x", "4]", "5e", "6.5"] :: [[(Int, String)]])
  print (map readMaybe ["Just 1", "Just -1", "Just (-1)", "(Nothing)", "Justx 1", "Just1"] :: [Maybe (Maybe Int)])
  print (map readMaybe ["[]", "[ 1 , -2 ]", "([1])", "[1,]", "[,]", "[1"] :: [Maybe [Int]])
  print (map readMaybe ["\"a\\tb\\^A\\DEL\\SO\\&H\\x41\\o101\"", "['a','b']", "(\"\")",
      "\"\\1114112\""] :: [Maybe String])
  print (read "((),True,LT,'x',Left 2,[(1,\"a\")],1.5)" :: ((), Bool, Ordering, Char, Either Int (), [(Word, String)],
      Float))
  print (readEither "" :: Either String Int, read "[Dot, Ring 2 :+ (Dot :+ Dot)]" :: [Shape])
  print (readPrec_to_S ((,) <$> get <*> look) 0 "ab",
      readPrec_to_S (choice [pure 1, pfail] <++ pure (2 :: Int)) minPrec "")
  print ['\0' .. '\300']
  print ("\1234\&5\SO\&H\SOx\"'\\", '"', '\'', [Just (-1.5 :: Double)],
      (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15), minBound :: Int)
  print (Just (Identity (-1)), Const 'a' :: Const Char (), Down 3, Sum 1, Product 2, First (Just 1), Last (Just 2),
      All True, Any False, Dual "x")
  print (Alt [1], Ap (Just 2), read "Identity 3" :: Identity Int, read "Sum {getSum = 4}" :: Sum Int)
  -- Scripts that recent versions of Unicode have left as they were.
  let old = ['\0' .. '\x52F'] ++ ['\x1E00' .. '\x20BF'] ++ ['\x2100' .. '\x2B73'] ++ ['\x3000' .. '\x30FF']
      digest values = foldl' (\total value -> total * 31 + fromEnum value) 7 values
  print [digest (map f old) | f <- [toUpper, toLower, toTitle]]
  print (digest (map generalCategory old))
  print [digest (map f old) | f <- [isAlpha, isAlphaNum, isUpper, isLower, isSpace, isPrint, isControl, isMark,
      isNumber, isPunctuation, isSymbol, isSeparator]]
