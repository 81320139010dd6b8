f x = if x = 1 then 2 else 3

main = print (f 1)
