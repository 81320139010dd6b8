orZero :: Maybe Int -> Int
orZero Just x = x

main = print (orZero Nothing)
