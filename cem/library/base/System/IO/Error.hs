-- | Making and examining the exceptions of input and output.
module System.IO.Error
  ( IOError, IOErrorType, userError, mkIOError, annotateIOError, ioError, catchIOError, tryIOError, modifyIOError,
    ioeGetErrorType, ioeGetLocation, ioeGetErrorString, ioeGetHandle, ioeGetFileName, ioeSetErrorType,
    ioeSetLocation, ioeSetErrorString, ioeSetHandle, ioeSetFileName, alreadyExistsErrorType,
    isAlreadyExistsErrorType, isAlreadyExistsError, doesNotExistErrorType, isDoesNotExistErrorType,
    isDoesNotExistError, alreadyInUseErrorType, isAlreadyInUseErrorType, isAlreadyInUseError, fullErrorType,
    isFullErrorType, isFullError, eofErrorType, isEOFErrorType, isEOFError, illegalOperationErrorType,
    isIllegalOperationErrorType, isIllegalOperation, permissionErrorType, isPermissionErrorType, isPermissionError,
    userErrorType, isUserErrorType, isUserError, resourceVanishedErrorType, isResourceVanishedErrorType,
    isResourceVanishedError
  ) where

import Cem.IOError
import Cem.Monad ((<|>))

mkIOError :: IOErrorType -> String -> Maybe Handle -> Maybe FilePath -> IOError
mkIOError kind location handle = IOError handle kind location ""

annotateIOError :: IOError -> String -> Maybe Handle -> Maybe FilePath -> IOError
annotateIOError e location handle file =
  e {errorLocation = location, errorHandle = handle <|> errorHandle e, errorFileName = file <|> errorFileName e}

tryIOError :: IO a -> IO (Either IOError a)
tryIOError action = fmap Right action `catchIOError` (pure . Left)

modifyIOError :: (IOError -> IOError) -> IO a -> IO a
modifyIOError change action = action `catchIOError` (ioError . change)

-- Fields

ioeGetErrorType :: IOError -> IOErrorType
ioeGetErrorType = errorType

ioeGetLocation, ioeGetErrorString :: IOError -> String
ioeGetLocation = errorLocation
ioeGetErrorString e = if isUserError e then errorDescription e else show (errorType e)

ioeGetHandle :: IOError -> Maybe Handle
ioeGetHandle = errorHandle

ioeGetFileName :: IOError -> Maybe FilePath
ioeGetFileName = errorFileName

ioeSetErrorType :: IOError -> IOErrorType -> IOError
ioeSetErrorType e kind = e {errorType = kind}

ioeSetLocation, ioeSetErrorString, ioeSetFileName :: IOError -> String -> IOError
ioeSetLocation e location = e {errorLocation = location}
ioeSetErrorString e description = e {errorDescription = description}
ioeSetFileName e file = e {errorFileName = Just file}

ioeSetHandle :: IOError -> Handle -> IOError
ioeSetHandle e handle = e {errorHandle = Just handle}

-- Types

isAlreadyExistsErrorType, isDoesNotExistErrorType, isAlreadyInUseErrorType, isFullErrorType,
  isEOFErrorType, isIllegalOperationErrorType, isPermissionErrorType, isUserErrorType,
  isResourceVanishedErrorType :: IOErrorType -> Bool
isAlreadyExistsErrorType = (== alreadyExistsErrorType)
isDoesNotExistErrorType = (== doesNotExistErrorType)
isAlreadyInUseErrorType = (== alreadyInUseErrorType)
isFullErrorType = (== fullErrorType)
isEOFErrorType = (== eofErrorType)
isIllegalOperationErrorType = (== illegalOperationErrorType)
isPermissionErrorType = (== permissionErrorType)
isUserErrorType = (== userErrorType)
isResourceVanishedErrorType = (== resourceVanishedErrorType)

isAlreadyExistsError, isDoesNotExistError, isAlreadyInUseError, isFullError, isEOFError, isIllegalOperation,
  isPermissionError, isUserError, isResourceVanishedError :: IOError -> Bool
isAlreadyExistsError = isAlreadyExistsErrorType . errorType
isDoesNotExistError = isDoesNotExistErrorType . errorType
isAlreadyInUseError = isAlreadyInUseErrorType . errorType
isFullError = isFullErrorType . errorType
isEOFError = isEOFErrorType . errorType
isIllegalOperation = isIllegalOperationErrorType . errorType
isPermissionError = isPermissionErrorType . errorType
isUserError = isUserErrorType . errorType
isResourceVanishedError = isResourceVanishedErrorType . errorType
