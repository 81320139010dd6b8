#!/usr/bin/env bash
# Which instances can be derived, and what is said of those that cannot.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

extensions=(-XDerivingVia -XGADTs -XTypeFamilies -XUndecidableInstances -XQuantifiedConstraints)

while IFS='|' read -r name declarations pattern; do
    echo "module M where {$declarations}" >M.hs
    check_run "refuses $name" 1 "" "$pattern" "$CEM" check M.hs "${extensions[@]}"
done <<'TABLE'
stock-for-own-class|class C a; data T = T deriving stock C|write an instance.*DeriveAnyClass
newtype-for-data|data T = T Int deriving newtype Eq|only for a newtype
anyclass-is-off|class C a; data T = T deriving anyclass C|LANGUAGE DeriveAnyClass
via-other-representation|newtype T = T Int deriving Show via Bool|Bool and Int have different values
via-hidden|import Data.Monoid (Sum); newtype T = T Int deriving Semigroup via Sum Int|`Sum` is not in scope
via-forall|newtype T = T Int deriving Show via (forall a. a)|a polymorphic type cannot
nominal-role|type family F a; class C a where {f :: a -> F a}; instance C Int; newtype T = T Int deriving newtype C|reuse the method `f`.*F Int and F T
role-of-variable|class C m where {j :: m (m a) -> m a}; newtype T m a = T (m a) deriving newtype C|role is nominal
data-family-in-class|class C a where {data D a}; instance C Int; newtype T = T Int deriving newtype C|the data family `D`
own-context|class C a where {f :: Show a => a}; instance C Int; newtype T = T Int deriving newtype C|context of the method `f`
gadt-in-clause|data T a where {K :: T Int} deriving Show|only some of the type's instances.*deriving instance
existential-eq|data T = forall a. Eq a => K a; deriving instance Eq T|different types in two values
existential-show|data T = forall a. K a; deriving instance Show T|`K` hides
gadt-read|data T a where {K :: T Int}; deriving instance Read (T a)|`K` cannot make a T a
gadt-enum|data T a where {K :: T Int}; deriving instance Enum (T a)|it needs constructors
constrained-functor|data T a = Ord a => K a; deriving instance Functor T|constraint on the last parameter
polymorphic-field|data T = K (forall a. a -> a) deriving Show|a polymorphic field
traversable-forall|data T a = K (forall b. Either b a) deriving (Functor, Foldable, Traversable)|under a `forall`
generic-existential|import GHC.Generics; data T = forall a. K a; deriving instance Generic T|`K` is existential
generic1-not-last|import GHC.Generics; data T a = K (Either a Int) deriving Generic1|in Either a Int, the last parameter
generic-twice|import GHC.Generics; data T = K deriving Generic; instance Generic T|two instances `Generic T`
hkd-clause|data T f = K (f Int) deriving Show|deriving instance Show \(f Int\) => Show \(T f\)
data-needs-data|import Data.Data; data T = K (Int -> Int) deriving Data|Data \(Int -> Int\)
wildcard-is-off|data T a = K a; deriving instance _ => Eq (T a)|PartialTypeSignatures
wildcard-among-others|data T a = K a; deriving instance (Eq a, _) => Eq (T a)|wildcard cannot stand here
instance-not-variable|data family D a; data instance D Int = K deriving Functor|last argument to be a variable
dropped-in-class|class C a (f :: * -> *); newtype T a = T [a] deriving newtype (C a)|supplies the parameter `a`
TABLE

while IFS='|' read -r name declarations; do
    echo "module M where {$declarations}" >M.hs
    check "accepts $name" "$CEM" check M.hs "${extensions[@]}"
done <<'TABLE'
role-quantified|import Data.Coerce; class C m where {j :: m (m a) -> m a}; newtype T m a = T (m a); deriving newtype instance (C m, forall p q. Coercible p q => Coercible (m p) (m q)) => C (T m)
via-free-variable|import Data.Functor.Const; newtype T = T Int deriving Eq via Const Int b
via-family|type family F a; type instance F Int = Int; newtype T = T Int deriving Show via F Int
no-methods|class C a; newtype T = T Int deriving newtype C
gadt-inaccessible|data T a where {K :: T Int; L :: Bool -> T Bool}; deriving instance Show (T Int); deriving instance Eq (T Int)
generic-newtype|import GHC.Generics; newtype T = K (Maybe Int) deriving newtype Generic
generic-polykind|import GHC.Generics; import Data.Proxy; data T f (a :: k) = K (f a) (Proxy a) deriving (Generic, Generic1); x = from1 (K Proxy Proxy :: T Proxy Maybe)
generic-family-field|import GHC.Generics; type family F a; data T a = K (F (F a)) deriving Generic
data-mutual|import Data.Data; data A a = A (B a) | N deriving Data; data B a = B [A a] a deriving Data
associated-data|class C a where {data D a}; instance C [a] where {data D [a] = K a | L deriving (Eq, Show)}
class-forall|class C a b where {f :: a -> b}; instance C a Int; newtype T = T Int deriving newtype (forall a. C a)
category|import Control.Category; newtype T c a b = T (c a b) deriving newtype Category
monad-state-inner|import Control.Monad.State; import Control.Monad.Reader; newtype T m a = T (ReaderT Int m a) deriving newtype (Functor, Applicative, Monad, MonadState s)
functor-synonym|type K a b = a; data T a = T (K Int a) (K a Int) [K Int a] deriving (Functor, Foldable)
typeable|import Data.Typeable; data T a = T deriving Typeable; deriving instance Typeable T; deriving instance Typeable Maybe
TABLE

# A constraint with a variable that nothing determines must not keep the context growing.
printf '%s\n' '{-# LANGUAGE MultiParamTypeClasses, UndecidableInstances #-}' 'module M where' 'class C a b' \
    'newtype Inner a = Inner a' 'instance C a b => Eq (Inner a)' 'data Outer a = Outer (Inner a) deriving Eq' >M.hs
check_run "an ambiguous constraint in an inferred context" 1 "" "ambiguous" timeout 60 "$CEM" check M.hs

# The first release had no generic default for `rnf`, and so took this for a missing method.
printf '%s\n' 'import Control.DeepSeq' 'data T = T' 'instance NFData T' 'main = print (rnf T)' >Old.hs
check_run "an empty NFData instance without Generic" 1 "" "class operation rnf" "$CEM" run --target linux Old.hs
