#!/usr/bin/env bash
# What the Haskell library does at the edges of a program: the order of its streams, bad bytes, and how it ends.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

cat >Edges.hs <<'END'
import Debug.Trace
import System.Environment
import System.Exit
import System.IO

main :: IO ()
main = getArgs >>= \(task : rest) -> case task of
  "order" -> putStr "1" >> hPutStr stderr "2" >> putStrLn (trace "3" "4") >> hPutChar stderr '5' >> putChar '6'
  "lazy" -> interact (\input -> "name? " ++ concatMap ("hello " ++) (take 1 (lines input)))
  "error" -> putStr ("whole\npart" ++ error "mine")
  "nested" -> error (error "inner")
  "closed" -> hClose stderr >> ioError (userError "still said")
  "status" -> exitWith (ExitFailure (read (head rest)))
  "echo" -> mapM_ putStr rest
  "copy" -> interact id
  "binary" -> mapM_ (`hSetBinaryMode` True) [stdin, stdout] >> interact id
  "unclosed" -> openFile (head rest) WriteMode >>= (`hPutStr` "kept")
  "temporary" -> mapM (const (openTempFile "." "a.txt")) "12" >>= print . map fst
END
check "the program builds" "$CEM" build Edges.hs --target linux -o edges

check_equal "stdout and stderr stay in order" $'123\n4\n56' "$(./edges order 2>&1)"

coproc timeout 60 ./edges lazy
exec {from}<&"${COPROC[0]}"
read -r -t 60 -N 6 prompt <&"$from"
echo Ada >&"${COPROC[1]}"
check_equal "a prompt within a lazy string comes before its answer is read" "name? hello Ada" "$prompt$(cat <&"$from")"

check_run "an error says where it is, after the finished lines" 1 whole 'mine.*Edges.hs:10:39' ./edges error
check_run "an error within an error's message is reported" 1 '' 'inner.*Edges.hs:11:22' ./edges nested
check_run "an error is reported after stderr is closed" 1 '' 'user error \(still said\)' ./edges closed
check_run "a failed match says where it is" 1 '' 'Edges.hs:[78]:' ./edges other
check_run "a status of 256 is not success" 255 '' '^$' ./edges status 256
check_equal "an argument that is not UTF-8 is written as it came" $'é\xff\xc3' "$(LC_ALL=C ./edges echo $'é\xff\xc3')"
check_run "input that is not UTF-8 is refused after what came before" 1 good 'invalid byte sequence' \
    ./edges copy < <(printf 'good\n\xff')
check_run "so is input that ends within a character" 1 good 'invalid byte sequence' ./edges copy < <(printf 'good\n\xc3')
check_equal "binary mode carries every byte" "$(all_bytes 20000 | cksum)" "$(all_bytes 20000 | ./edges binary | cksum)"
check_equal "a handle that is never closed loses nothing" kept "$(./edges unclosed file && cat file)"
check_run "temporary files get new names" 0 '["./a0.txt","./a1.txt"]' '^$' ./edges temporary

# without_laziness MODULE: its code, with no comment at the top, no name and no lazy pattern.
without_laziness() { sed -E '1,2d; s/\\ ~/\\/g; s/~//g' "$ROOT/cem/library/transformers/Control/Monad/Trans/$1.hs"; }
for transformer in State Writer RWS; do
    check_equal "the two forms of $transformer differ only in laziness" \
        "$(without_laziness $transformer/Lazy)" "$(without_laziness $transformer/Strict)"
done
