// as-haskell FILE: prints a λ program as Haskell, so that GHC can be timed on the very same term.
//
// Every term gets the type Any, and each use casts it, which costs nothing at run time. The result must be an integer,
// and no integer may be applied.
#include "compiler/lambda/lambda.h"
#include "support/diagnostic.h"
#include "support/large_stack.h"
#include "support/table.h"

#include <stdio.h>

static const char preamble[] = "import GHC.Exts (Any)\n"
                               "import Unsafe.Coerce (unsafeCoerce)\n"
                               "function :: (Any -> Any) -> Any\n"
                               "function = unsafeCoerce\n"
                               "call :: Any -> Any -> Any\n"
                               "call = unsafeCoerce (id :: (Any -> Any) -> Any -> Any)\n"
                               "integer :: Int -> Any\n"
                               "integer = unsafeCoerce\n"
                               "operand :: Any -> Int\n"
                               "operand = unsafeCoerce\n"
                               "boolean :: Bool -> Any\n"
                               "boolean True = function (\\t -> function (\\_ -> t))\n"
                               "boolean False = function (\\_ -> function (\\f -> f))\n"
                               "main :: IO ()\n"
                               "main = print $ operand ";

// A Haskell `let` always sees itself, so no two variables may share a name.
static const char *name_of(const Binder *binder) {
    static Table names;
    if (!table_get(&names, binder)) table_put(&names, binder, arena_format("v%zu", names.count));
    return table_get(&names, binder);
}

static void print_after(const char *text, const Term *term) {
    printf("%s(", text);
    switch (term->kind) {
    case TERM_VARIABLE: fputs(name_of(term->variable), stdout); break;
    case TERM_INTEGER: printf("integer %ld", term->integer); break;
    case TERM_ABSTRACTION:
        print_after(arena_format("function $ \\%s -> ", name_of(term->parameter)), term->body);
        break;
    case TERM_APPLICATION:
        print_after("call ", term->function);
        print_after(" ", term->argument);
        break;
    case TERM_OPERATION:
        print_after(operator_compares(term->op) ? "boolean $ operand " : "integer $ operand ", term->left);
        print_after(arena_format(" %s operand ", operators[term->op].haskell), term->right);
        break;
    default:
        fputs("let {", stdout);
        vec_each (definition, term->definitions)
            print_after(arena_format("; %s = ", name_of(definition->binder)), definition->value);
        print_after("} in ", term->body);
    }
    putchar(')');
}

static void translate(void *path) {
    print_after(preamble, lambda_read(path, IO_VALUE).term);
    putchar('\n');
}

int main(int count, char **words) {
    if (count != 2) error_fatal("usage: as-haskell FILE");
    run_on_large_stack(translate, words[1]);
    return 0;
}
