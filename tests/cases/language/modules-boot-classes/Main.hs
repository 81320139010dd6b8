-- A class, a record and an operator come through a boot file, are exported again, and meet the real ones here.
-- Nothing imports Late but through its boot file.
import Circle
import Shape

main :: IO ()
main = do
  print (area (Circle 2), twice 4, 1 +++ 2 * 3, grown)
  print (size unit, unit {size = 7}, map isEven [10, 7], late)
