-- | The exceptions of input and output.
module Cem.IOError where

import Cem.Base
import Cem.Exception
import Cem.Show
import Prelude ()

type FilePath = String

-- | A name for messages, and the state that handle.h describes. It is here because an exception can hold one.
data Handle = Handle {handleName :: FilePath, handleState :: !Bytes}

instance Eq Handle where
  a == b = primSameObject (handleState a) (handleState b)

instance Show Handle where
  show handle = "{handle: " ++ handleName handle ++ "}"

type IOError = IOException

data IOException = IOError
  { errorHandle :: Maybe Handle,
    errorType :: IOErrorType,
    errorLocation :: String,
    errorDescription :: String,
    errorFileName :: Maybe FilePath
  }
  deriving Eq

-- | A type is known by the words that describe it.
newtype IOErrorType = IOErrorType String
  deriving (Eq, Ord)

alreadyExistsErrorType, doesNotExistErrorType, alreadyInUseErrorType, fullErrorType, eofErrorType :: IOErrorType
alreadyExistsErrorType = IOErrorType "already exists"
doesNotExistErrorType = IOErrorType "does not exist"
alreadyInUseErrorType = IOErrorType "resource busy"
fullErrorType = IOErrorType "resource exhausted"
eofErrorType = IOErrorType "end of file"

illegalOperationErrorType, permissionErrorType, userErrorType, resourceVanishedErrorType :: IOErrorType
illegalOperationErrorType = IOErrorType "illegal operation"
permissionErrorType = IOErrorType "permission denied"
userErrorType = IOErrorType "user error"
resourceVanishedErrorType = IOErrorType "resource vanished"

invalidArgumentErrorType :: IOErrorType
invalidArgumentErrorType = IOErrorType "invalid argument"

instance Show IOErrorType where
  show (IOErrorType text) = text

instance Show IOException where
  show (IOError handle kind location description file) =
    maybe "" (++ ": ") (file <|> fmap show handle) ++ unlessEmpty (++ ": ") location ++ show kind
      ++ unlessEmpty (\text -> " (" ++ text ++ ")") description
    where
      unlessEmpty _ [] = []
      unlessEmpty dress text = dress text

instance Exception IOException

ioError :: IOError -> IO a
ioError = throwIO

userError :: String -> IOError
userError message = IOError Nothing userErrorType "" message Nothing

illegalSize :: String -> Handle -> Int -> IOError
illegalSize location handle size =
  IOError (Just handle) invalidArgumentErrorType location ("illegal buffer size " ++ showsPrec 9 size "") Nothing

catchIOError :: IO a -> (IOError -> IO a) -> IO a
catchIOError = catch

instance MonadFail IO where
  fail = ioError . userError

instance Alternative IO where
  empty = fail "mzero"
  first <|> second = first `catchIOError` const second

instance MonadPlus IO

-- | Raises what a negative result from C stands for: a PlatformError of platform.h, or a HandleError of handle.h.
{-# NOINLINE raiseStatus #-}
raiseStatus :: String -> Maybe Handle -> FilePath -> Int -> IO a
raiseStatus location handle path status = case negate status of
  1 -> raise doesNotExistErrorType "No such file or directory"
  2 -> raise doesNotExistErrorType "No such file or directory; give the program its files with --file"
  3 -> raise permissionErrorType "Permission denied"
  4 -> raise (IOErrorType "inappropriate type") "is a directory"
  5 -> raise fullErrorType "No space left on device"
  6 -> raise illegalOperationErrorType "handle is not seekable"
  32 -> raise eofErrorType ""
  33 -> raise illegalOperationErrorType "handle is closed"
  34 -> raise illegalOperationErrorType "handle is semi-closed"
  35 -> raise illegalOperationErrorType "handle is not open for reading"
  36 -> raise illegalOperationErrorType "handle is not open for writing"
  37 -> raise invalidArgumentErrorType "invalid byte sequence"
  38 -> raise invalidArgumentErrorType "invalid character"
  39 -> raise invalidArgumentErrorType "Invalid argument"
  40 -> raise illegalOperationErrorType "delayed read on closed handle"
  _ -> raise (IOErrorType "hardware fault") "Input/output error"
  where
    raise kind description = ioError (IOError handle kind location description (Just path))

endOfFile, invalidBytes, invalidCharacter :: Int
endOfFile = -32
invalidBytes = -37
invalidCharacter = -38
