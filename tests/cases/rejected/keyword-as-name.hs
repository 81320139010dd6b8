main = do
  let data = [1, 2]
  print data
