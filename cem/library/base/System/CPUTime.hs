-- | Processor time, in picoseconds.
module System.CPUTime (getCPUTime, cpuTimePrecision) where

foreign import ccall "process_nanoseconds" nanoseconds :: IO Int

getCPUTime :: IO Integer
getCPUTime = (* cpuTimePrecision) . toInteger <$> nanoseconds

cpuTimePrecision :: Integer
cpuTimePrecision = 1000
