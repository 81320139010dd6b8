#include "forms.h"

// clang-format off
const Form leaves[] = {
    {"n", "0"}, {"n", "1"}, {"n", "2"}, {"n", "3"}, {"n", "7"}, {"n", "-1"}, {"n", "-12"}, {"n", "100"},
    {"i", "maxBound"}, {"i", "minBound"}, {"I", "9223372036854775808"}, {"I", "-9223372036854775808"},
    {"b", "True"}, {"b", "False"}, {"c", "'a'"}, {"c", "'Z'"}, {"c", "' '"}, {"c", "'\\955'"},
    {"d", "0.5"}, {"d", "-3"}, {"d", "1e10"}, {"d", "0.1"},
    {"Lx", "[]"}, {"Lx", "[%x%]"}, {"Lx", "[%x%, %x%, %x%]"}, {"Ln", "[1 .. 5]"}, {"Lc", "\"lazy cactus\""},
    {"Mx", "Nothing"}, {"Mx", "Just %x%"}, {"Tx", "Leaf"}, {"Tx", "Node Leaf %x% (Node Leaf %x% Leaf)"},
    {"Pxy", "(%x%, %y%)"}, {"Exy", "Left %x%"}, {"Exy", "Right %y%"}, {"Fxy", "\\ %a:x% -> %y%"},
    {"Wx", "Wrap %x%"},
    {"Vi", "(* 3)"}, {"VI", "fromInteger"}, {"Vb", "fromEnum"}, {"Vc", "fromEnum"},
    {"Vd", "\\ a -> if abs a < 1e9 then truncate (a * 16) else 7"},
    {"VLx", "foldl' (\\ n a -> n * 5 + %Vx% a) 1"}, {"VMx", "maybe 2 %Vx%"}, {"VTx", "sum . fmap %Vx%"},
    {"VPxy", "\\ (a, b) -> %Vx% a * 7 + %Vy% b"}, {"VExy", "either %Vx% %Vy%"}, {"VFxy", "\\ f -> %Vy% (f %x%)"},
    {"VWx", "coerce %Vx%"},
    {0},
};

const Form forms[] = {
    // Binding, choice and order of evaluation
    {"x", "let {%a!% = %y%} in %a?y%%x%"},
    {"x", "let {%a!% = %y%} in %a?y%%x%"},
    {"x", "let {!%a!% = %y%} in %a?y%%x%"},
    {"x", "let {(%a!%, %b!%) = %Pyz%} in %a?y%%b?z%%x%"},
    {"x", "let {%f!% %a::y% %b::z% = %x%} in %~%%f?FyFzx%%x%"},
    {"x", "%Fyx% %y%"},
    {"x", "%FyFzx% %y% %z%"},
    {"x", "%Fyx% $! %y%"},
    {"x", "%y% `seq` %x%"},
    {"x", "if %b% then %x% else %x%"},
    {"x", "if %b% then %x% else %x%"},
    {"x", "if %b% then %x% else if %b% then %x% else error \"no\""},
    {"x", "let {%a!% = undefined} in %a?y%%x%"},
    {"x", "case %Ly% of {[] -> %x%; %a:y% : %b:Ly% -> %x%}"},
    {"x", "case %Ly% of {[%a:y%, %b:y%] | %b% -> %x%; %~%%c:Ly%@(_ : _) -> %x%; %~%_ -> %x%}"},
    {"x", "case %My% of {Nothing -> %x%; Just %a:y% -> %x%}"},
    {"x", "case %Eyz% of {Left %a:y% -> %x%; %~%Right %b:z% -> %x%}"},
    {"x", "case %Pyz% of {(%a:y%, %b:z%) -> %x%}"},
    {"x", "case %Pyz% of {~(%a:y%, %b:z%) -> %x%}"},
    {"x", "case %Ty% of {Leaf -> %x%; Node %l:Ty% %a:y% %r:Ty% -> %x%}"},
    {"x", "case %n% of {0 -> %x%; 1 -> %x%; 2 -> %x%; 3 -> %x%; -1 -> %x%; %a:n% -> %x%}"},
    {"x", "case Strict %y% %z% of {Strict %a:y% %b:z% -> %x%}"},
    {"x", "case toEnum (%i% `mod` 3) of {Red -> %x%; Green -> %x%; Blue -> %x%}"},
    {"x", "hidden %x%"},
    {"x", "twice %Fxx% %x%"},
    // Recursion
    {"x", "let {%go!% %k::i% %a::y% | %k!% <= 0 = %x% | otherwise = %go!% (%k!% - 1) %y%} in %~%%go!% (small %i%) %y%"},
    {"x", "let {%go!% %k::i% | %k!% <= 0 = %x% | otherwise = let {%r!% = %go!% (%k!% - 1)} in %r?x%%x%} in %go!% 3"},
    {"x", "let {%f!% 0 %a::x% = %x%; %f!% %k::i% %a!% = %g!% (%k!% - 1) %x%; %g!% %k!% %a!% = %f!% %k!% %x%} in %~%%f!% 3 %x%"},
    {"x", "let {%go!% [] = %x%; %go!% (%a::y% : %t!%) = let {%r:x% = %go!% %t!%} in %x%} in %~%%go!% %Ly%"},
    {"Lx", "let {%s!% = %x% : map %Fxx% %s!%} in take 4 %s!%"},
    // Monads
    {"Pxy", "runState (do {%a!% <- get; %a?y%put %y%; when %b% (modify %Fyy%); %b:y% <- get; pure %x%}) %~%%y%"},
    {"x", "execState (forM_ %Ly% (\\ %a:y% -> modify' %Fxx%)) %~%%x%"},
    {"x", "runST (do {%r!% <- newSTRef %x%; forM_ %Ly% (\\ %a:y% -> modifySTRef %r!% %Fxx%); readSTRef %r!%})"},
    {"Mx", "do {%a!% <- %My%; %a?y%guard %b%; %Mx%}"},
    {"MLx", "mapM %FyMx% %Ly%"},
    {"Exy", "%Exz% >>= %FzExy%"},
    // Lists and other containers
    {"x", "foldr %FyFxx% %x% %Ly%"},
    {"x", "foldl %FxFyx% %x% %Ly%"},
    {"x", "foldl' %FxFyx% %x% %Ly%"},
    {"x", "foldr %FyFxx% %x% %Ty%"},
    {"x", "maybe %x% %Fyx% %My%"},
    {"x", "either %Fyx% %Fzx% %Eyz%"},
    {"x", "fst %Pxy%"},
    {"x", "snd %Pyx%"},
    {"x", "last (%x% : %Lx%)"},
    {"p", "maximum (%p% : %Lp%)"},
    {"Lx", "%x% : %Lx%"},
    {"Lx", "%Lx% ++ %Lx%"},
    {"Lx", "map %Fyx% %Ly%"},
    {"Lx", "filter %Fxb% %Lx%"},
    {"Lx", "take 20 (concatMap %FyLx% %Ly%)"},
    {"Lx", "take 20 [%r!% | %a!% <- %Ly%, %a?y%%b%, %b!% <- %Lz%, %b?z%let {%r!% = %x%}]"},
    {"Lx", "[%r!% | Just %a!% <- %LMy%, %a?y%let {%r!% = %x%}]"},
    {"Lx", "zipWith %FyFzx% %Ly% %Lz%"},
    {"Lx", "take (small %i%) %Lx%"},
    {"Lx", "drop (small %i%) %Lx%"},
    {"Lx", "takeWhile %Fxb% %Lx%"},
    {"Lx", "dropWhile %Fxb% %Lx%"},
    {"Lx", "reverse %Lx%"},
    {"Lx", "replicate (small %i%) %x%"},
    {"Lx", "take 4 (iterate %Fxx% %x%)"},
    {"Lx", "take 5 (cycle (%x% : %Lx%))"},
    {"Lx", "take 4 (unfoldr %FyMPxy% %y%)"},
    {"Lx", "scanl %FxFyx% %x% %Ly%"},
    {"Lx", "toList %Tx%"},
    {"Lp", "nub %Lp%"},
    {"Ln", "map (* %n%) [1 .. fromIntegral (small %i%)]"},
    {"Li", "[small %i%, small %i% + 6 .. 20]"},
    {"Ln", "sort %Ln%"},
    {"Lc", "take 30 (show %p%)"},
    {"LPix", "zip [0 ..] %Lx%"},
    {"LPix", "Map.toList (Map.fromListWith %FxFxx% %LPix%)"},
    {"PLxLx", "span %Fxb% %Lx%"},
    {"PLxLy", "unzip %LPxy%"},
    {"Mx", "lookup %p% %LPpx%"},
    {"Mx", "fmap %Fyx% %My%"},
    {"Tx", "Node %Tx% %x% %Tx%"},
    {"Tx", "fmap %Fyx% %Ty%"},
    {"Pxy", "(%x%, %y%)"},
    // Functions
    {"Fxy", "\\ %a:x% -> %y%"},
    {"Fxy", "\\ %a:x% -> %y%"},
    {"Fxy", "\\ %a:x% -> %y%"},
    {"Fxy", "\\ !%a:x% -> %y%"},
    {"Fxy", "%Fzy% . %Fxz%"},
    {"Fxy", "const %y%"},
    {"FxFyz", "\\ %a:x% %b:y% -> %z%"},
    {"FxFyz", "\\ %a:x% %b:y% -> %z%"},
    {"FxFyz", "flip %FyFxz%"},
    // Newtypes
    {"x", "coerce %r%"},
    {"x", "coerce %r%"},
    {"x", "coerce (hidden %r%)"},
    {"x", "(coerce %Fyr% :: %#Fyx%) %y%"},
    {"x", "case %Wy% of {Wrap %a:y% -> %x%}"},
    {"Lx", "map coerce %Lx%"},
    {"Lx", "coerce %Lr%"},
    {"Pxy", "coerce %PrWy%"},
    {"Fyx", "coerce %FWyr%"},
    // Numbers and truth
    {"n", "%n% + %n%"},
    {"n", "%n% + %n%"},
    {"n", "%n% - %n%"},
    {"i", "%i% * %i%"},
    {"I", "%I% * %I% `rem` 10 ^ (40 :: Int)"},
    {"n", "%n% `div` %n%"},
    {"n", "%n% `mod` %n%"},
    {"n", "%n% `quot` 7"},
    {"n", "%n% `rem` (-10)"},
    {"n", "%n% `div` 8"},
    {"n", "%n% `mod` 12"},
    {"Pnn", "%n% `divMod` 5"},
    {"n", "negate %n%"},
    {"n", "abs %n% + signum %n%"},
    {"n", "min %n% %n%"},
    {"n", "sum %Ln%"},
    {"i", "%i% .&. %i% `xor` shiftR %i% (small %i%)"},
    {"i", "fromInteger %I%"},
    {"I", "toInteger %i%"},
    {"i", "length %Lx%"},
    {"i", "fromEnum %c%"},
    {"i", "weigh %p%"},
    {"i", "%Vy% %y%"},
    {"d", "%d% * %d% + %d%"},
    {"d", "%d% / 3 - fromIntegral %i%"},
    {"b", "%d% < %d%"},
    {"b", "%n% < %n%"},
    {"b", "%n% >= %n%"},
    {"b", "%p% == %p%"},
    {"b", "%p% <= %p%"},
    {"b", "even %n%"},
    {"b", "%b% && %b% || not %b%"},
    {"b", "null %Lx%"},
    {"b", "any %Fxb% %Lx%"},
    {"b", "%p% `elem` %Lp%"},
    {0},
};

// Where a variable of a GADT is in scope, any expression may be a match on it.
const Form refining_forms[] = {
    {"x", "case %gk% of {%g:gk% -> %x%}"},
    {"x", "eval %gx%"},
    // Functions at any index
    {"x", "let {%f!% :: forall %#t%. %#FgtFtt%; %f!% %g:gt% %a:t% = %t%} in %~%%f!% %gx% %x%"},
    {"x", "let {%f!% :: forall %#t%. %#FgtFtx%; %f!% %g:gt% !%a:t% = %x%} in %~%%f!% %gk% %k%"},
    {"x", "let {%f!% :: forall %#t%. %#FgtFtFftx%; %f!% %g:gt% %a:t% %b:ft% = %x%} in %~%%f!% %gk% %k% %fk%"},
    {"x", "let {%f!% :: forall %#t%. %#FgtFtFftft%; %f!% %g:gt% %a:t% !%b:ft% = %ft%} in "
          "%~%case %f!% %gk% %k% %fk% of {%r:fk% -> %x%}"},
    {"x", "let {%go!% :: forall %#t%. %#FiFgtFtt%; %go!% %k:i% %g:gt% !%a:t% | %k!% <= 0 = %t% "
          "| otherwise = %go!% (%k!% - 1) %g!% %t%} in %~%%go!% (small %i%) %gx% %x%"},
    {"x", "let {%f!% :: forall %#t%. %#FgtFtFLix%; %f!% %g:gt% %a:t% = foldl' (\\ %b:x% %k:i% -> %x%) %~%%x%} in "
          "%f!% %gk% %k% %Li%"},
    {"i", "let {%f!% :: forall %#t%. %#FgtFti%; %f!% %g:gt% %a:t% = sum [%r!% | %k!% <- [1 .. 3 :: Int], "
          "%k?i%let {%r!% = %i%}]} in %~%%f!% %gk% %k% + %f!% %gy% %y%"},
    {"x", "case hidden (Some %gk% %k%) of {Some %g::gt% %a:t% -> %x%}"},
    // Witnesses of equality
    {"x", "case same %gk% %gx% of {Just %w!% -> castWith %w!% %k%; Nothing -> %x%}"},
    {"x", "case same %gx% %gk% of {Just Refl -> %=xk%%x%; %~%Nothing -> %x%}"},
    {"x", "let {%f!% :: forall %#t%. Equal %#t% %#x% -> %#Ftx%; %f!% Refl %a:t% = %=tx%%x%} in "
          "%~%%f!% (hidden Refl) %x%"},
    {"x", "let {%f!% :: forall %#t%. %#FgtFtx%; %f!% %g:gt% %a:t% = case same %g!% %gk% of "
          "{Nothing -> %x%; Just Refl -> %=tk%if even (%Vk% %a!%) then %x% else %x%}} in "
          "%~%if %b% then %f!% %gk% %k% else %f!% %gy% %y%"},
    {"Lx", "castWith (under (hidden Refl)) %Lx%"},
    {0},
};
// clang-format on

const char preamble[] = "{-# LANGUAGE BangPatterns, DeriveFoldable, DeriveFunctor, FlexibleContexts #-}\n"
                        "{-# LANGUAGE FlexibleInstances, GADTs, InstanceSigs, ScopedTypeVariables #-}\n"
                        "{-# LANGUAGE TypeFamilies, UndecidableInstances #-}\n"
                        "import Control.Exception\n"
                        "import Control.Monad.ST\n"
                        "import Control.Monad.State\n"
                        "import Data.Bits\n"
                        "import Data.Coerce\n"
                        "import Data.Foldable (toList)\n"
                        "import Data.List\n"
                        "import Data.STRef\n"
                        "import qualified Data.Map as Map\n"
                        "data Tree a = Leaf | Node (Tree a) a (Tree a) deriving (Eq, Ord, Show, Functor, Foldable)\n"
                        "data Strict a b = Strict !a b\n"
                        "data Colour = Red | Green | Blue deriving Enum\n"
                        "newtype Wrap a = Wrap a\n"
                        "data Some g = forall a. Some (g a) !a\n"
                        "data Equal a b where Refl :: Equal a a\n"
                        "class Tag g where { same :: g a -> g b -> Maybe (Equal a b); eval :: g a -> a }\n"
                        "castWith :: Equal a b -> a -> b\n"
                        "castWith Refl a = a\n"
                        "under :: Equal a b -> Equal (f a) (f b)\n"
                        "under Refl = Refl\n"
                        "class Weigh a where { weigh :: a -> Int; weigh _ = 1 }\n"
                        "instance Weigh Int where weigh = id\n"
                        "instance Weigh Integer where weigh = fromInteger\n"
                        "instance Weigh Bool where weigh = fromEnum\n"
                        "instance Weigh Char\n"
                        "instance Weigh a => Weigh [a] where weigh = sum . map weigh\n"
                        "instance Weigh a => Weigh (Maybe a) where weigh = maybe 0 weigh\n"
                        "instance Weigh a => Weigh (Tree a) where weigh = weigh . toList\n"
                        "instance (Weigh a, Weigh b) => Weigh (a, b) where weigh (a, b) = weigh a - weigh b\n"
                        "instance (Weigh a, Weigh b) => Weigh (Either a b) where weigh = either weigh weigh\n"
                        "{-# NOINLINE hidden #-}\n"
                        "hidden :: a -> a\n"
                        "hidden a = a\n"
                        "twice :: (a -> a) -> a -> a\n"
                        "twice f = f . f\n"
                        "small :: Int -> Int\n"
                        "small n = n `mod` 5\n"
                        "-- Which of several errors is raised is up to the compiler.\n"
                        "observe :: Show a => a -> IO ()\n"
                        "observe value = (evaluate (foldr seq text text) `catch` failed) >>= putStrLn\n"
                        "  where text = take 500 (show value)\n"
                        "        failed :: SomeException -> IO String\n"
                        "        failed _ = pure \"error\"\n";
