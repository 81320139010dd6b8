double :: int -> int
double x = x * 2

main = print (double 2)
