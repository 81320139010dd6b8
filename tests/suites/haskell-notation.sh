#!/usr/bin/env bash
# What the front end says of the syntax that extensions add to terms, and the options -X, -D and -I.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

# With a -X option, a program that is refused is not read again leniently.
while IFS='~' read -r extension program pattern; do
    printf '%b\n' "$program" >Main.hs
    check_run "$extension: ${program//\\n/; }" 1 "" "$pattern" "$CEM" check Main.hs "-X$extension"
done <<'TABLE'
GHC2021~main = mdo\n  x <- getLine\n  print x~RecursiveDo
GHC2021~main = mdo\n  print 1~LANGUAGE RecursiveDo
GHC2021~main = do\n  rec x <- getLine\n      y <- getLine\n  print x~RecursiveDo
GHC2021~main = do\n  rec x <- getLine\n  print x~RecursiveDo
GHC2021~f = proc x -> id -< x~Arrows
GHC2021~f = #label~OverloadedLabels
GHC2021~f = show #label~LANGUAGE OverloadedLabels
GHC2021~f = ?x + 1~ImplicitParams
GHC2021~f = show ?x~LANGUAGE ImplicitParams
GHC2021~f :: P 'Z\nf = f~LANGUAGE DataKinds
GHC2021~f = 'Hello there'~exactly one character
GHC2021~f = [x | x <- "a" | y <- "b"]~LANGUAGE ParallelListComp
GHC2021~f = [x | x <- "a", then reverse]~LANGUAGE TransformListComp
GHC2021~f = Prelude.do { getLine }~LANGUAGE QualifiedDo
GHC2021~f = succ 1# + 2~MagicHash
GHC2021~f = [| 1 |]~TemplateHaskell
GHC2021~#if 1\nf = 1\n#endif~LANGUAGE CPP
GHC2021~f = "a\tb"~a tab cannot stand in a string
GHC2021~f x @ y = x~`@` in a pattern can have no space
GHC2021~f i = (!i)~marks a pattern
Haskell2010~main = do\n  if True then pure () else do\n  pure ()~NondecreasingIndentation
Haskell2010~f = (5 `g`) + 1 :: Int\ng :: Int -> Int\ng = id~takes only 1|expected
Haskell98~main = do\n  if True\n  then pure ()\n  else pure ()~LANGUAGE DoAndIfThenElse
NPlusKPatterns~f :: Double -> Double\nf (n + 1) = n~Integral Double
NoTraditionalRecordSyntax~f = Just {}~LANGUAGE TraditionalRecordSyntax
TemplateHaskell~f = $(g 1)~a splice .* not supported
TemplateHaskell~f = [e| 1 |]~a quotation .* not supported
TemplateHaskell~makeLenses ''Point~a quoted name .* not supported
QuasiQuotes~f = [text|it's|]~QuasiQuotes, which is not supported
UnboxedTuples~f = (# 1, 2 #)~UnboxedTuples, which is not supported
UnboxedSums~f = (# 1 | #)~UnboxedSums, which is not supported
StaticPointers~f = static id~StaticPointers, which is not supported
OrPatterns~f (1; 2) = 3~OrPatterns, which is not supported
OverloadedRecordDot~f r = r {a.b = 1}~OverloadedRecordUpdate, which is not supported
RecursiveDo~main = mdo\n  x <- getLine\n  x <- getLine\n  print x~:3:3: .*`x` is bound twice
RecursiveDo~main = do\n  rec x <- getLine~must end with an expression, not with `rec`
Arrows~f = proc x -> x + 1~expected a command
Arrows~f = id -< 1~only in the body of `proc`
Arrows~f = proc g -> g -< 1~`g` is not in scope
RebindableSyntax~import Prelude\nf = if True then 1 else 2~`ifThenElse`, which is not in scope
RebindableSyntax~f = 1~`fromInteger`, which is not in scope.*import it from Prelude
LambdaCase~f = \\cases { 1 2 -> 3; _ -> 4 }~has 1 patterns, but the first has 2
HexFloatLiterals~f = 0x1p999999999~the limit of
MultilineStrings~f = """open~never ends
TABLE

{ echo 'f = proc x -> do' && yes '  x <- id -< x' | head -n 1000 && echo '  id -< x'; } >Long.hs
check_run "a long block of commands" 1 "" "the limit of 1000 statements" "$CEM" check Long.hs -XArrows

printf 'Prose.\n> main = print 1\n' >Close.lhs
check_run "prose next to code" 1 "" "Close.lhs:1:1: .*next to a line of code" "$CEM" check Close.lhs -XGHC2021
check_run "which the first release's dialect allows" 0 1 '^$' "$CEM" run Close.lhs --target linux

mkdir source headers
echo '#define PLACE "beside"' >source/place.h
echo '#define PLACE "working folder"' >place.h
echo '#define FAR 7' >headers/far.h
cat >source/Macros.hs <<'SOURCE'
{-# OPTIONS_GHC -DPAIR(x)=(x,x) "-DSPACED=1 + 1" -UGONE #-}
#include "place.h"
#include <far.h>
#include "MachDeps.h"
main = do
  print (PLACE, __FILE__, FAR, GIVEN, PAIR('p'), SPACED, WORD_SIZE_IN_BITS, (\case () -> VERSION_mtl) ())
#if MIN_VERSION_base(4,15,1) && !MIN_VERSION_base(4,15,2) && MIN_VERSION_containers(0,5,9) && !defined(GONE)
#if MIN_VERSION_GLASGOW_HASKELL(9,0,2,0) && !MIN_VERSION_GLASGOW_HASKELL(9,0,2,1)
  putStrLn "versions"
#endif
#endif
SOURCE
check_run "macros and folders for CPP" 0 $'("beside","Macros.hs",7,3,(\'p\',\'p\'),2,64,"2.2.2")\nversions' '^$' \
    "$CEM" run source/Macros.hs --target linux -XCPP -X LambdaCase -DGIVEN=3 -DGONE -Iheaders
check_run "an unknown extension" 2 "" 'did you mean .LambdaCase' "$CEM" check source/Macros.hs -XLambdaCas
check_run "a macro with no name" 2 "" '-D takes NAME' "$CEM" check source/Macros.hs -D=1
