-- | Traversals and queries that work on any type that derives 'Data'.
module Data.Data
  ( module Data.Typeable, Data (..), DataType, mkDataType, mkIntType, mkFloatType, mkCharType, mkNoRepType,
    dataTypeName, DataRep (..), dataTypeRep, repConstr, isAlgType, dataTypeConstrs, indexConstr, maxConstrIndex,
    isNorepType, Constr, ConIndex, Fixity (..), mkConstr, mkIntegralConstr, mkRealConstr, mkCharConstr, constrType,
    ConstrRep (..), constrRep, constrFields, constrFixity, constrIndex, showConstr, readConstr, tyconUQname,
    tyconModule, fromConstr, fromConstrB, fromConstrM
  ) where

import Cem.Data
import Cem.Data.Instances ()
import Data.Typeable
