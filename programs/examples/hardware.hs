-- Haskell with no operating system below it: lists the PCI devices and reads the real-time clock.
--
--     cem run programs/examples/hardware.hs
module Main (main) where

import Control.Monad (forM_, when)
import Data.Bits
import Data.Char (chr)
import Data.Maybe (fromMaybe)
import Data.Word
import System.Hardware
import Text.Printf (printf)

main :: IO ()
main = do
  vendor <- processorVendor
  ranges <- memoryMap
  printf "%s, %d MB of RAM\n" vendor (sum [rangeSize range | range <- ranges, rangeKind range == Usable] `div` 2 ^ 20)
  listBus 0
  [century, year, month, day, hour, minute, second] <- readClock
  printf "%02d%02d-%02d-%02d %02d:%02d:%02d\n" century year month day hour minute second

processorVendor :: IO String
processorVendor = do
  (_, ebx, ecx, edx) <- cpuid 0 0
  pure [chr (fromIntegral (byte index word)) | word <- [ebx, edx, ecx], index <- [0 .. 3]]

byte :: Int -> Word32 -> Word32
byte index word = word `shiftR` (8 * index) .&. 0xFF

-- PCI: one port takes the address of a register, and another then holds its value.

readRegister :: Word32 -> Word32 -> Word32 -> Word32 -> IO Word32
readRegister bus device function offset = do
  outl 0xCF8 (bit 31 .|. bus `shiftL` 16 .|. device `shiftL` 11 .|. function `shiftL` 8 .|. offset)
  inl 0xCFC

listBus :: Word32 -> IO ()
listBus bus = forM_ [0 .. 31] $ \device -> do
  header <- byte 2 <$> readRegister bus device 0 0x0C
  mapM_ (listFunction bus device) (if testBit header 7 then [0 .. 7] else [0])

listFunction :: Word32 -> Word32 -> Word32 -> IO ()
listFunction bus device function = do
  let register = readRegister bus device function
  identity <- register 0x00
  when (identity .&. 0xFFFF /= 0xFFFF) $ do
    kind <- (`shiftR` 16) <$> register 0x08
    printf "%02x:%02x.%d  %04x:%04x  %s\n" bus device function (identity .&. 0xFFFF) (identity `shiftR` 16) (describe kind)
    behind <- byte 1 <$> register 0x18
    when (kind == 0x0604 && behind > bus) (listBus behind)

describe :: Word32 -> String
describe kind = fromMaybe "device" (lookup (byte 1 kind) classes)
  where
    classes = [(1, "storage"), (2, "network"), (3, "display"), (4, "multimedia"), (6, "bridge"), (12, "serial bus")]

-- The clock, in the CMOS.

readCmos :: Word8 -> IO Word8
readCmos register = outb 0x70 register >> inb 0x71

-- The clock may tick between two of its registers, so it is read until two readings agree.
readClock :: IO [Word8]
readClock = do
  let readAll = mapM readCmos [0x32, 9, 8, 7, 4, 2, 0]
  first <- readAll
  updating <- (`testBit` 7) <$> readCmos 0x0A
  second <- readAll
  binary <- (`testBit` 2) <$> readCmos 0x0B
  if updating || first /= second then readClock else pure (if binary then first else map fromDecimalDigits first)
  where
    fromDecimalDigits digits = 10 * (digits `shiftR` 4) + (digits .&. 15)
