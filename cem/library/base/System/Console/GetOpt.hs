-- | Command lines in the manner of GNU: short options that can be joined, and long ones that can be cut short.
module System.Console.GetOpt
  ( getOpt, getOpt', usageInfo, ArgOrder (..), OptDescr (..), ArgDescr (..)
  ) where

import Data.List (intercalate, isPrefixOf)

-- | What a word that is no option does: it ends the options, is passed over, or becomes one.
data ArgOrder a = RequireOrder | Permute | ReturnInOrder (String -> a)
  deriving Functor

-- | The letters, the long names, the argument and the explanation.
data OptDescr a = Option [Char] [String] (ArgDescr a) String
  deriving Functor

-- | The string is what the usage calls the argument.
data ArgDescr a = NoArg a | ReqArg (String -> a) String | OptArg (Maybe String -> a) String
  deriving Functor

-- | The options, the other words, and the errors.
getOpt :: ArgOrder a -> [OptDescr a] -> [String] -> ([a], [String], [String])
getOpt order options arguments = (found, plain, errors ++ ["unrecognized option `" ++ word ++ "'\n" | word <- unknown])
  where
    (found, plain, unknown, errors) = getOpt' order options arguments

-- | The same, with the unknown options apart from the errors.
getOpt' :: ArgOrder a -> [OptDescr a] -> [String] -> ([a], [String], [String], [String])
getOpt' order options arguments =
  ([x | Known x <- items], [w | Plain w <- items], [w | Unknown w <- items], [message | Wrong message <- items])
  where
    items = classify order options arguments

data Item a = Known a | Plain String | Unknown String | Wrong String

classify :: ArgOrder a -> [OptDescr a] -> [String] -> [Item a]
classify order options = go
  where
    go [] = []
    go ("--" : rest) = map plain rest
    go (('-' : '-' : text) : rest) = continue (longOption options text rest)
    go (('-' : letter : text) : rest) = continue (shortOption options letter text rest)
    go (word : rest) | RequireOrder <- order = map Plain (word : rest)
    go (word : rest) = plain word : go rest
    continue (item, rest) = item : go rest
    plain = case order of
      ReturnInOrder wrap -> Known . wrap
      _ -> Plain

-- Each of these two is given the words after its own, and returns those that it leaves.

longOption :: [OptDescr a] -> String -> [String] -> (Item a, [String])
longOption options text rest = case if null exact then named (name `isPrefixOf`) else exact of
  [] -> (Unknown ("--" ++ text), rest)
  [Option _ _ (NoArg _) _] | Just _ <- attached -> (wrong written "doesn't allow an argument\n", rest)
  [Option _ _ argument _] -> withArgument written argument attached rest
  several -> (ambiguous written several, rest)
  where
    (name, value) = break (== '=') text
    written = "--" ++ name
    attached = if null value then Nothing else Just (tail value)
    named matches = [option | option@(Option _ names _ _) <- options, any matches names]
    exact = named (== name)

shortOption :: [OptDescr a] -> Char -> String -> [String] -> (Item a, [String])
shortOption options letter text rest = case filter (\(Option letters _ _ _) -> letter `elem` letters) options of
  [] -> (Unknown written, joined)
  [Option _ _ (NoArg x) _] -> (Known x, joined)
  [Option _ _ argument _] -> withArgument written argument (if null text then Nothing else Just text) rest
  several -> (ambiguous written several, rest)
  where
    written = ['-', letter]
    joined = ['-' : text | not (null text)] ++ rest

withArgument :: String -> ArgDescr a -> Maybe String -> [String] -> (Item a, [String])
withArgument written argument attached rest = case argument of
  NoArg x -> (Known x, rest)
  OptArg make _ -> (Known (make attached), rest)
  ReqArg make name -> case maybe rest (: rest) attached of
    value : others -> (Known (make value), others)
    [] -> (wrong written ("requires an argument " ++ name ++ "\n"), [])

wrong :: String -> String -> Item a
wrong written problem = Wrong ("option `" ++ written ++ "' " ++ problem)

ambiguous :: String -> [OptDescr a] -> Item a
ambiguous written = wrong written . usageInfo "is ambiguous; could be one of:"

-- | A heading, and a table of the options.
usageInfo :: String -> [OptDescr a] -> String
usageInfo heading options = unlines (heading : zipWith3 row (aligned shorts) (aligned longs) explanations)
  where
    (shorts, longs, explanations) = unzip3 (concatMap usageRows options)
    row short long explanation = concatMap ("  " ++) [short, long, explanation]
    aligned column = [take (maximum (map length column)) (cell ++ repeat ' ') | cell <- column]

usageRows :: OptDescr a -> [(String, String, String)]
usageRows (Option letters names argument explanation) =
  zip3 (forms [['-', letter] | letter <- letters] short) (forms (map ("--" ++) names) long) explained
  where
    explained = if null explanation then [""] else lines explanation
    forms written suffix = intercalate ", " (map (++ suffix) written) : repeat ""
    (short, long) = case argument of
      NoArg _ -> ("", "")
      ReqArg _ name -> (' ' : name, '=' : name)
      OptArg _ name -> ("[" ++ name ++ "]", "[=" ++ name ++ "]")
