// boot.h: .hs-boot files, which let modules import each other.
//
// The types and classes of a boot file are those of the real module, which declares them early, before its imports are
// there: nothing in a declaration is looked up until it is checked. A signature `f :: t` becomes a definition of the
// boot module, `f = f` with the real `f` on the right. So the importer needs only that signature, and checking the boot
// module like any other, after the real one, holds the two together.
#pragma once
#include "compiler/haskell/names/entity.h"

// Makes an ordinary module of one that has been parsed from a boot file and has its `implementation`.
void boot_prepare(Module *boot);
// Once both are loaded.
void boot_connect(Module *boot);
