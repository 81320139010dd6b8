-- | Between packed text and packed bytes.
module Data.Text.Encoding (encodeUtf8, decodeUtf8, decodeUtf8', decodeLatin1) where

import Cem.Packed.Slice
import Cem.Prim (Bytes)
import Cem.Text (packString, unpackString)
import Control.Exception (Exception, throw)
import Numeric (showHex)

-- | Where the first sequence that is not UTF-8 starts, or the length.
foreign import ccall "text_valid_length" validLength :: Bytes -> Int

newtype UnicodeException = BadByte Int
  deriving Eq

instance Show UnicodeException where
  show (BadByte code) =
    "Cannot decode byte '\\x" ++ showHex code "': Data.Text.Internal.Encoding.decodeUtf8: Invalid UTF-8 stream"

instance Exception UnicodeException

encodeUtf8 :: Text -> ByteString
encodeUtf8 = whole . packString . unpack

decodeUtf8, decodeLatin1 :: ByteString -> Text
decodeUtf8 = either throw id . decodeUtf8'
decodeLatin1 = packCodes . codes

decodeUtf8' :: ByteString -> Either UnicodeException Text
decodeUtf8' string
  | valid == size string = Right (pack (unpackString bytes))
  | otherwise = Left (BadByte (codeAt string valid))
  where
    ByteString (Slice bytes _ _) = joined [string]
    valid = validLength bytes
