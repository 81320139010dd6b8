-- The same checks as for Data.Map, on Data.IntMap and Data.IntMap.Strict.
{-# LANGUAGE CPP #-}
#define INT_MAP
#include "map.hs"
