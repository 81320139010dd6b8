// print.c: a `!` marks a variable that always holds a value, and `join` a label. A representation follows a
// binder after `:`, and that of a λ's result follows its arrow.
#include "compiler/core/print.h"

#include "compiler/core/inspect.h"

#include <ctype.h>
#include <inttypes.h>

static void print(FILE *out, const Expr *expr, int indent);

static void new_line(FILE *out, int indent) {
    enum { DEEPEST = 160 };
    fprintf(out, "\n%*s", indent < DEEPEST ? indent : DEEPEST, "");
}

static void print_name(FILE *out, const Var *var) { fprintf(out, "%s_%d", var->name, var->id); }

static void print_representation(FILE *out, Representation representation) {
    if (representation != REP_ANY) fprintf(out, ":%s", representation_name(representation));
}

static void print_binders(FILE *out, Vars vars) {
    vec_each (var, vars) {
        fputs((*var)->evaluated ? " !" : " ", out);
        print_name(out, *var);
        print_representation(out, (*var)->representation);
    }
}

static void print_argument(FILE *out, const Expr *expr, int indent) {
    bool bare = is_trivial(expr);
    if (!bare) fputc('(', out);
    print(out, expr, indent + 2);
    if (!bare) fputc(')', out);
}

static void print_let(FILE *out, const Expr *let, int indent) {
    vec_each (binding, let->let.bindings) {
        bool first = binding == let->let.bindings.items;
        fprintf(out, "%s%s ",
                !first               ? "and"
                : binding->var->join ? "join"
                                     : "let",
                first && let->let.recursive ? "rec" : "");
        print_name(out, binding->var);
        if (!binding->var->join) print_representation(out, binding->var->representation);
        fputs(" = ", out);
        print(out, binding->value, indent + 4);
        new_line(out, indent);
    }
    print(out, let->let.body, indent);
}

static void print_case(FILE *out, const Expr *match, int indent) {
    bool forks = branch_count(match) > 1;
    fputs("case ", out);
    print(out, match->match.subject, indent + 4);
    fputs(" of", out);
    print_binders(out, VARS(match->match.binder));
    vec_each (alternative, match->match.alternatives) {
        if (forks) new_line(out, indent);
        if (alternative->constructor)
            fprintf(out, " | %s", alternative->constructor->name);
        else
            fprintf(out, " | %" PRId64, alternative->literal);
        print_binders(out, alternative->fields);
        fputs(" ->", out);
        new_line(out, indent + 4 * forks);
        print(out, alternative->body, indent + 4 * forks);
    }
    if (!match->match.otherwise) return;
    if (forks) new_line(out, indent);
    fputs(forks ? " | _ ->" : " ->", out);
    new_line(out, indent + 4 * forks);
    print(out, match->match.otherwise, indent + 4 * forks);
}

static void print(FILE *out, const Expr *expr, int indent) {
    switch (expr->kind) {
    case EXPR_VAR: print_name(out, expr->var); return;
    case EXPR_INT: fprintf(out, "%" PRId64, expr->integer); return;
    case EXPR_DOUBLE: fprintf(out, "%#.17g", expr->real); return;
    case EXPR_BYTES:
        fputc('"', out);
        for (size_t i = 0; i < expr->bytes.length; i++) {
            unsigned char byte = expr->bytes.data[i];
            fprintf(out, isprint(byte) && byte != '"' && byte != '\\' ? "%c" : "\\x%02x", byte);
        }
        fputc('"', out);
        return;
    case EXPR_LAMBDA:
        fputc('\\', out);
        print_binders(out, expr->lambda.parameters);
        fputs(" ->", out);
        print_representation(out, expr->lambda.result);
        new_line(out, indent);
        return print(out, expr->lambda.body, indent);
    case EXPR_LET: return print_let(out, expr, indent);
    case EXPR_CASE: return print_case(out, expr, indent);
    case EXPR_APPLY: print_argument(out, expr->function, indent); break;
    case EXPR_CONSTRUCT: fputs(expr->constructor->name, out); break;
    case EXPR_PRIMITIVE: fprintf(out, "%s#", expr->primitive->name); break;
    }
    vec_each (argument, expr->arguments) {
        fputc(' ', out);
        print_argument(out, *argument, indent);
    }
}

void print_program(FILE *out, const Core *program) {
    vec_each (global, program->globals) {
        print_name(out, *global);
        print_representation(out, (*global)->representation);
        fputs((*global)->refines ? " refines = " : " = ", out);
        print(out, (*global)->definition, 4);
        fputs("\n\n", out);
    }
}
