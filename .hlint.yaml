# In the library every extension that cem supports is on, and `foreign import later` is a form of its own.
- arguments: [-XCPP, --cpp-define=later=ccall, -XLambdaCase, -XMultiWayIf]

# Where the library defines a function, the hint is to use that function, or one from a later module.
- ignore: {name: "Use <$>", within: [Cem.**, Control.**, Data.**]}
- ignore: {name: Use void, within: [Cem.Monad]}
- ignore: {name: Use const, within: [Cem.Monad]}
- ignore: {name: Use first, within: [Cem.Lex, Control.Monad.Trans.**, Data.Bifunctor]}
- ignore: {name: Use bimap, within: [Data.Bifunctor]}
- ignore: {name: Use >=>, within: [Control.Monad.Trans.**]}

# A function is inlined once it has the arguments on its left side, so where a λ stands is a choice.
- ignore: {name: Redundant lambda, within: [Cem.**, Control.**, Data.**]}
- ignore: {name: Avoid lambda, within: [Cem.**, Control.**, Data.**]}

# The box is the point of the type.
- ignore: {name: Use newtype instead of data, within: [Cem.Solo]}

# Standard names.
- ignore: {name: Use camelCase, within: [Cem.Read, Data.Tree, System.IO, Text.**]}

# A test case says what it tests in its own way, and some are wrong on purpose.
- arguments: [--ignore-glob=tests/cases/**]

# A benchmark keeps the work that it was written to do.
- ignore: {name: Use sortOn, within: [Main]}
