-- | Strings: to and from UTF-8, and in lines and words.
module Cem.Text (unpackString, unpackOnto, packString, lines, unlines, words, unwords) where

import Cem.Base
import Cem.Char
import Cem.List
import Prelude ()

{-# NOINLINE unpackString #-}
unpackString :: Bytes -> String
unpackString bytes = unpackOnto bytes []

-- | Decodes well-formed UTF-8, lazily. Surrogates count as well-formed.
{-# NOINLINE unpackOnto #-}
unpackOnto :: Bytes -> String -> String
unpackOnto bytes rest = go 0
  where
    go at
      | at >= primObjectLength bytes = rest
      | lead < 0x80 = unsafeChr lead : go (at + 1)
      | lead < 0xE0 = continue (lead - 0xC0) (at + 1) (at + 2)
      | lead < 0xF0 = continue (lead - 0xE0) (at + 1) (at + 3)
      | otherwise = continue (lead - 0xF0) (at + 1) (at + 4)
      where
        lead = primIndexWord8 bytes at
    continue !code at end
      | at == end = unsafeChr code : go end
      | otherwise = continue (code * 64 + primIndexWord8 bytes at - 0x80) (at + 1) end

foreign import ccall unsafe "text_append" appendChar :: Bytes -> Int -> Char -> IO Int
foreign import ccall unsafe "text_prefix" prefixOf :: Bytes -> Int -> IO Bytes

packString :: String -> Bytes
packString text = primRun $ do
  bytes <- primNewBytes (4 * listLength text)
  let go at [] = prefixOf bytes at
      go at (c : cs) = appendChar bytes at c >>= \next -> go next cs
  go 0 text

lines, words :: String -> [String]
lines [] = []
lines text = let (line, others) = spanThen (/= '\n') (lines . drop 1) text in line : others
words [] = []
words (c : cs)
  | isSpace c = words cs
  | otherwise = let (word, others) = spanThen (not . isSpace) words cs in (c : word) : others

unlines, unwords :: [String] -> String
unlines [] = []
unlines (line : rest) = line ++ '\n' : unlines rest
unwords [] = []
unwords (word : rest) = word ++ if listNull rest then [] else ' ' : unwords rest
