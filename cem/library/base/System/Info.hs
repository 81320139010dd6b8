-- | What a program was compiled for. The answers are the same on both targets, since paths and text follow Linux on
-- both. The versions are those of the GHC whose language cem follows.
module System.Info where

import Data.Version

os, arch, compilerName :: String
os = "linux"
arch = "x86_64"
compilerName = "cem"

compilerVersion, fullCompilerVersion :: Version
compilerVersion = makeVersion [9, 0]
fullCompilerVersion = makeVersion [9, 0, 2]
