module Late where

late :: Int
