main = do
  let xs = [1,2,3]
  print xs[0]
