-- | Ending the program.
module System.Exit (ExitCode (..), exitWith, exitFailure, exitSuccess, die) where

import Cem.Exception
import Cem.Failure
import Cem.Handle
import Cem.IOError

exitWith :: ExitCode -> IO a
exitWith (ExitFailure 0) = ioError (IOError Nothing invalidArgumentErrorType "exitWith" "ExitFailure 0" Nothing)
exitWith code = throwIO code

exitFailure, exitSuccess :: IO a
exitFailure = exitWith (ExitFailure 1)
exitSuccess = exitWith ExitSuccess

die :: String -> IO a
die message = hPutStrLn stderr message >> exitFailure
