import Data.Typeable
import GHC.Fingerprint

data Own = Own

main :: IO ()
main = do
  mapM_ (print . fingerprintString) ["", "a", "λx.x", replicate 13 'x', replicate 14 'x', replicate 100 'y']
  print (fingerprintFingerprints [fingerprint0, Fingerprint 1 maxBound])
  print (map tyConFingerprint [typeRepTyCon (typeOf Own), typeRepTyCon (typeOf 'a')])
  let hashes = map typeRepFingerprint [typeOf "", typeOf [True], typeOf (Just 'a'), typeOf ['b']]
  print [a == b | a <- hashes, b <- hashes]
