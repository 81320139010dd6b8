-- | The machine itself. 'cpuid' and 'readTSC' work on every target. All else needs the kernel, and on Linux raises an
-- 'IOError'. Nothing here protects the kernel or the heap from what a program writes.
module System.Hardware
  ( onBareMetal,
    Port, inb, inw, inl, outb, outw, outl,
    Address, peek8, peek16, peek32, peek64, poke8, poke16, poke32, poke64,
    cpuid, readTSC,
    MemoryRange (..), MemoryKind (..), memoryMap
  ) where

import Control.Monad (unless)
import Data.Bits (FiniteBits (finiteBitSize))
import Data.Word
import System.IO.Error

foreign import ccall unsafe "platform_has_hardware" onBareMetal :: IO Bool
foreign import ccall unsafe "platform_map_device" mapDevice :: Int -> Int -> IO Bool
foreign import ccall "hardware_read_port" rawReadPort :: Int -> Int -> IO Int
foreign import ccall "hardware_write_port" rawWritePort :: Int -> Int -> Int -> IO ()
foreign import ccall "hardware_read_memory" rawReadMemory :: Int -> Int -> IO Int
foreign import ccall "hardware_write_memory" rawWriteMemory :: Int -> Int -> Int -> IO ()
foreign import ccall "hardware_cpuid" rawCpuid :: Int -> Int -> Int -> IO Int
foreign import ccall "hardware_read_tsc" rawReadTSC :: IO Int
foreign import ccall "hardware_memory_range" rawMemoryRange :: Int -> Int -> IO Int

refuse :: String -> String -> IO ()
refuse name reason = ioError (ioeSetErrorString failure reason)
  where
    failure = mkIOError illegalOperationErrorType ("System.Hardware." ++ name) Nothing Nothing

needKernel :: String -> IO ()
needKernel name = do
  present <- onBareMetal
  unless present (refuse name "this needs the kernel: use --target metal, not --target linux")

type Port = Word16

readPort :: forall word. (FiniteBits word, Num word) => String -> Port -> IO word
readPort name port = do
  needKernel name
  fromIntegral <$> rawReadPort (finiteBitSize (0 :: word)) (fromIntegral port)

writePort :: (FiniteBits word, Integral word) => String -> Port -> word -> IO ()
writePort name port value = do
  needKernel name
  rawWritePort (finiteBitSize value) (fromIntegral port) (fromIntegral value)

inb :: Port -> IO Word8
inb = readPort "inb"

inw :: Port -> IO Word16
inw = readPort "inw"

inl :: Port -> IO Word32
inl = readPort "inl"

outb :: Port -> Word8 -> IO ()
outb = writePort "outb"

outw :: Port -> Word16 -> IO ()
outw = writePort "outw"

outl :: Port -> Word32 -> IO ()
outl = writePort "outl"

-- | A physical address. It is mapped when it is first used.
type Address = Word64

reach :: String -> Int -> Address -> IO ()
reach name bits address = do
  needKernel name
  mapped <- mapDevice (fromIntegral address) (bits `quot` 8)
  unless mapped (refuse name "the address is beyond the first terabyte")

peek :: forall word. (FiniteBits word, Num word) => String -> Address -> IO word
peek name address = do
  let bits = finiteBitSize (0 :: word)
  reach name bits address
  fromIntegral <$> rawReadMemory bits (fromIntegral address)

poke :: (FiniteBits word, Integral word) => String -> Address -> word -> IO ()
poke name address value = do
  reach name (finiteBitSize value) address
  rawWriteMemory (finiteBitSize value) (fromIntegral address) (fromIntegral value)

peek8 :: Address -> IO Word8
peek8 = peek "peek8"

peek16 :: Address -> IO Word16
peek16 = peek "peek16"

peek32 :: Address -> IO Word32
peek32 = peek "peek32"

peek64 :: Address -> IO Word64
peek64 = peek "peek64"

poke8 :: Address -> Word8 -> IO ()
poke8 = poke "poke8"

poke16 :: Address -> Word16 -> IO ()
poke16 = poke "poke16"

poke32 :: Address -> Word32 -> IO ()
poke32 = poke "poke32"

poke64 :: Address -> Word64 -> IO ()
poke64 = poke "poke64"

-- | eax, ebx, ecx and edx, for a leaf and a subleaf.
cpuid :: Word32 -> Word32 -> IO (Word32, Word32, Word32, Word32)
cpuid leaf subleaf = (,,,) <$> part 0 <*> part 1 <*> part 2 <*> part 3
  where
    part index = fromIntegral <$> rawCpuid (fromIntegral leaf) (fromIntegral subleaf) index

-- | The processor's time-stamp counter.
readTSC :: IO Word64
readTSC = fromIntegral <$> rawReadTSC

data MemoryKind = Usable | Reserved | AcpiTables | AcpiStorage | Defective
  deriving (Eq, Show)

data MemoryRange = MemoryRange {rangeStart :: Address, rangeSize :: Word64, rangeKind :: MemoryKind}
  deriving (Eq, Show)

-- | The firmware's map, as the boot loader passed it on.
memoryMap :: IO [MemoryRange]
memoryMap = needKernel "memoryMap" >> from 0
  where
    from index = do
      [start, size, kind] <- mapM (rawMemoryRange index) [0, 1, 2]
      let range = MemoryRange (fromIntegral start) (fromIntegral size) (kindOf kind)
      if kind < 0 then pure [] else (range :) <$> from (index + 1)
    kindOf 1 = Usable
    kindOf 3 = AcpiTables
    kindOf 4 = AcpiStorage
    kindOf 5 = Defective
    kindOf _ = Reserved
