-- | The program's name, arguments and variables. On every target it starts with no variables.
module System.Environment
  ( getArgs, getProgName, getExecutablePath, withArgs, withProgName, getEnv, lookupEnv, setEnv, unsetEnv,
    getEnvironment
  ) where

import Cem.Exception
import Cem.IO (programName)
import Cem.IOError
import Cem.Mutable
import Cem.Prim (Bytes)
import Cem.Text

foreign import ccall unsafe "process_argument_count" argumentCount :: IO Int
foreign import ccall unsafe "process_argument" argumentAt :: Int -> IO Bytes

-- | What 'withArgs' and 'withProgName' have put in place of the real ones.
{-# NOINLINE otherArguments #-}
otherArguments :: IORef (Maybe [String])
otherArguments = unsafePerformIO (newIORef Nothing)

{-# NOINLINE otherName #-}
otherName :: IORef (Maybe String)
otherName = unsafePerformIO (newIORef Nothing)

getArgs :: IO [String]
getArgs = readIORef otherArguments >>= maybe (argumentCount >>= from 0) pure
  where
    from index count
      | index == count = pure []
      | otherwise = (:) . unpackString <$> argumentAt index <*> from (index + 1) count

getProgName, getExecutablePath :: IO String
getProgName = readIORef otherName >>= maybe getExecutablePath pure
getExecutablePath = unpackString <$> programName

withArgs :: [String] -> IO a -> IO a
withArgs = replacing otherArguments

withProgName :: String -> IO a -> IO a
withProgName = replacing otherName

replacing :: IORef (Maybe value) -> value -> IO a -> IO a
replacing reference value action = do
  before <- readIORef reference
  writeIORef reference (Just value)
  action `finally` writeIORef reference before

{-# NOINLINE variables #-}
variables :: IORef [(String, String)]
variables = unsafePerformIO (newIORef [])

getEnvironment :: IO [(String, String)]
getEnvironment = readIORef variables

lookupEnv :: String -> IO (Maybe String)
lookupEnv name = lookup name <$> getEnvironment

getEnv :: String -> IO String
getEnv name = lookupEnv name >>= maybe (ioError missing) pure
  where
    missing = IOError Nothing doesNotExistErrorType "getEnv" "no environment variable" (Just name)

-- | An empty value removes the variable.
setEnv :: String -> String -> IO ()
setEnv name value
  | null name || '=' `elem` name = ioError (IOError Nothing invalidArgumentErrorType "setEnv" "" Nothing)
  | otherwise = modifyIORef variables (\known -> filter ((/= name) . fst) known ++ [(name, value) | value /= ""])

unsetEnv :: String -> IO ()
unsetEnv name = setEnv name ""
