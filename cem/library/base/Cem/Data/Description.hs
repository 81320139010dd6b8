-- | Data types and their constructors as values.
module Cem.Data.Description where

import Data.List (find)
import Text.Read (readMaybe)

data DataType = DataType {tycon :: String, datarep :: DataRep}
  deriving Show

data DataRep = AlgRep [Constr] | IntRep | FloatRep | CharRep | NoRep
  deriving (Eq, Show)

data Constr = Constr ConstrRep String [String] Fixity DataType

-- | Counted from 1.
type ConIndex = Int

data ConstrRep = AlgConstr ConIndex | IntConstr Integer | FloatConstr Rational | CharConstr Char
  deriving (Eq, Show)

data Fixity = Prefix | Infix
  deriving (Eq, Show)

-- | Only for constructors of one type.
instance Eq Constr where
  one == other = constrRep one == constrRep other

instance Show Constr where
  show = showConstr

unsupported :: String -> String -> DataType -> a
unsupported function sort described =
  errorWithoutStackTrace $
    concat ["Data.Data.", function, " is not supported for ", tycon described, ", as it is not ", sort, " data type."]

-- Data types

dataTypeName :: DataType -> String
dataTypeName = tycon

dataTypeRep :: DataType -> DataRep
dataTypeRep = datarep

mkDataType :: String -> [Constr] -> DataType
mkDataType name = DataType name . AlgRep

mkIntType, mkFloatType, mkCharType, mkNoRepType :: String -> DataType
mkIntType name = DataType name IntRep
mkFloatType name = DataType name FloatRep
mkCharType name = DataType name CharRep
mkNoRepType name = DataType name NoRep

isAlgType, isNorepType :: DataType -> Bool
isAlgType described = case datarep described of
  AlgRep _ -> True
  _ -> False
isNorepType described = datarep described == NoRep

constructorsFor :: String -> DataType -> [Constr]
constructorsFor _ (DataType _ (AlgRep constructors)) = constructors
constructorsFor function described = unsupported function "an algebraic" described

dataTypeConstrs :: DataType -> [Constr]
dataTypeConstrs = constructorsFor "dataTypeConstrs"

maxConstrIndex :: DataType -> ConIndex
maxConstrIndex = length . constructorsFor "maxConstrIndex"

indexConstr :: DataType -> ConIndex -> Constr
indexConstr described index = constructorsFor "indexConstr" described !! (index - 1)

-- | What comes after the last dot of a name, and what comes before that dot.
tyconUQname, tyconModule :: String -> String
tyconUQname = reverse . takeWhile (/= '.') . reverse
tyconModule = reverse . drop 1 . dropWhile (/= '.') . reverse

-- Constructors

constrRep :: Constr -> ConstrRep
constrRep (Constr rep _ _ _ _) = rep

showConstr :: Constr -> String
showConstr (Constr _ name _ _ _) = name

constrFields :: Constr -> [String]
constrFields (Constr _ _ labels _ _) = labels

constrFixity :: Constr -> Fixity
constrFixity (Constr _ _ _ fixity _) = fixity

constrType :: Constr -> DataType
constrType (Constr _ _ _ _ described) = described

constrIndex :: Constr -> ConIndex
constrIndex (Constr (AlgConstr index) _ _ _ _) = index
constrIndex other = unsupported "constrIndex" "an algebraic" (constrType other)

-- | The type must list the constructor, for that is where its index comes from.
mkConstr :: DataType -> String -> [String] -> Fixity -> Constr
mkConstr described name labels fixity = Constr (AlgConstr index) name labels fixity described
  where
    index = head [n | (n, each) <- zip [1 ..] (dataTypeConstrs described), showConstr each == name]

-- | If the type is represented in this way, a value of it as a constructor.
primitive :: Show a => String -> String -> DataRep -> (a -> ConstrRep) -> DataType -> a -> Constr
primitive function sort expected represent described value
  | datarep described /= expected = unsupported function sort described
  | otherwise = Constr (represent value) (show value) (lacks "confields") (lacks "confixity") described
  where
    lacks part = errorWithoutStackTrace ("Data.Data." ++ part)

mkIntegralConstr :: (Integral a, Show a) => DataType -> a -> Constr
mkIntegralConstr = primitive "mkIntegralConstr" "an Integral" IntRep (IntConstr . toInteger)

mkRealConstr :: (Real a, Show a) => DataType -> a -> Constr
mkRealConstr = primitive "mkRealConstr" "a Real" FloatRep (FloatConstr . toRational)

mkCharConstr :: DataType -> Char -> Constr
mkCharConstr = primitive "mkCharConstr" "an Char" CharRep CharConstr

repConstr :: DataType -> ConstrRep -> Constr
repConstr described rep = case (datarep described, rep) of
  (AlgRep _, AlgConstr index) -> indexConstr described index
  (IntRep, IntConstr n) -> mkIntegralConstr described n
  (FloatRep, FloatConstr x) -> mkRealConstr described x
  (CharRep, CharConstr c) -> mkCharConstr described c
  _ -> errorWithoutStackTrace "Data.Data.repConstr: The given ConstrRep does not fit to the given DataType."

readConstr :: DataType -> String -> Maybe Constr
readConstr described text = case datarep described of
  AlgRep constructors -> find ((== text) . showConstr) constructors
  IntRep -> asWritten . mkIntegralConstr @Integer described <$> readMaybe text
  FloatRep -> asWritten . mkRealConstr @Double described <$> readMaybe text
  CharRep -> asWritten . mkCharConstr described <$> readMaybe text
  NoRep -> Nothing
  where
    asWritten (Constr rep _ labels fixity _) = Constr rep text labels fixity described
