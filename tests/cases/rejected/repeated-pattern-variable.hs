same x x = True

main = print (same 1 1)
