#include "types.h"

#include "support/buffer.h"

#include <string.h>

static int arity_of(char letter) { return strchr("PEF", letter) ? 2 : strchr("LMTWVNGHDOCS", letter) ? 1 : 0; }

static bool is_family(char letter) { return strchr("OCS", letter) != NULL; }

bool is_rigid(char letter) { return (unsigned char)letter >= FIRST_RIGID; }

bool has_rigid(const char *type) {
    while (*type && !is_rigid(*type)) type++;
    return *type;
}

const char *rigid_type(int number) { return arena_format("%c", FIRST_RIGID + number); }

const char *take_type(const char **text) {
    const char *start = *text;
    for (int missing = 1; missing; ++*text) missing += arity_of(**text) - 1;
    return arena_format("%.*s", (int)(*text - start), start);
}

const char *as_haskell(const Declared *declared, const char *type) {
    char letter = *type++;
    const char *first = arity_of(letter) > 0 ? as_haskell(declared, take_type(&type)) : NULL;
    const char *second = arity_of(letter) > 1 ? as_haskell(declared, type) : NULL;
    if (is_rigid(letter)) return arena_format("t%d", (unsigned char)letter - FIRST_RIGID);
    if (is_pattern_variable(letter)) return arena_format("%c", letter);
    switch (letter) {
    case 'i': return "Int";
    case 'I': return "Integer";
    case 'b': return "Bool";
    case 'c': return "Char";
    case 'd': return "Double";
    case 'A': return arena_format("A%lu", declared->seed);
    case 'L': return arena_format("[%s]", first);
    case 'M': return arena_format("(Maybe %s)", first);
    case 'T': return arena_format("(Tree %s)", first);
    case 'W': return arena_format("(Wrap %s)", first);
    case 'V': return arena_format("(%s -> Int)", first);
    case 'P': return arena_format("(%s, %s)", first, second);
    case 'E': return arena_format("(Either %s %s)", first, second);
    case 'F': return arena_format("(%s -> %s)", first, second);
    default: return arena_format("(%c%lu %s)", letter, declared->seed, first);
    }
}

// Patterns

bool is_pattern_variable(char letter) { return strchr("xyzpqn", letter) != NULL; }

// A Double has no total order, so it counts as a function does.
bool may_stand_for(char variable, const char *type) {
    if (variable == 'n') return *type == 'i' || *type == 'I';
    return (variable != 'p' && variable != 'q') || !type[strspn(type, "iIbcLMTPE")];
}

bool matches(const char *pattern, const char *type, Substitution known) {
    for (; *pattern; pattern++) {
        if (!is_pattern_variable(*pattern)) {
            if (*pattern != *type++) return false;
            continue;
        }
        const char *part = take_type(&type), **meaning = &known[(int)*pattern];
        if (*meaning ? strcmp(*meaning, part) != 0 : !may_stand_for(*pattern, part)) return false;
        *meaning = part;
    }
    return true;
}

const char *with_types(const char *pattern, Substitution known) {
    Buffer type = {0};
    for (; *pattern; pattern++) {
        const char *meaning = is_rigid(*pattern) ? NULL : known[(int)*pattern];
        meaning ? buffer_puts(&type, meaning) : buffer_put(&type, *pattern);
    }
    return buffer_text(&type);
}

// Equalities

// An equation of the closed family is passed over only if it can never apply. To give up too early does no harm: the
// program then merely makes no use of an equality.
static const char *reduce(const Declared *declared, const char *type) {
    bool unsettled = has_rigid(type) || strpbrk(type + 1, "OCS");
    vec_each (equation, declared->families) {
        Substitution known = {0};
        if (matches(equation->left, type, known)) return resolve(declared, NULL, with_types(equation->right, known));
        bool may_apply = is_rigid(type[1]) || is_family(type[1]) || type[1] == equation->left[1];
        if (*type == 'C' && *equation->left == 'C' && unsettled && may_apply) break;
    }
    return type;
}

const char *resolve(const Declared *declared, const Scope *scope, const char *type) {
    char letter = *type++;
    for (const Scope *entry = scope; entry && is_rigid(letter); entry = entry->outer)
        if (!entry->name && *entry->type == letter) return resolve(declared, scope, entry->type + 1);
    Buffer resolved = {0};
    buffer_put(&resolved, letter);
    for (int i = 0; i < arity_of(letter); i++) buffer_puts(&resolved, resolve(declared, scope, take_type(&type)));
    return is_family(letter) ? reduce(declared, buffer_text(&resolved)) : buffer_text(&resolved);
}

// Of two variables the later gives way, since the program may have no name for it.
bool assume_equal(const Declared *declared, const Scope **scope, const char *one, const char *other) {
    one = resolve(declared, *scope, one);
    other = resolve(declared, *scope, other);
    if (strcmp(one, other) == 0) return true;
    if (is_rigid(*other) && strcmp(other, one) > 0) return assume_equal(declared, scope, other, one);
    const Scope *extended = *scope;
    if (is_rigid(*one)) {
        if (strchr(other, *one)) return false;
        extended = NEW(Scope, NULL, arena_format("%s%s", one, other), extended);
    } else {
        if (is_family(*one) || *one++ != *other++) return false;
        while (*one)
            if (!assume_equal(declared, &extended, take_type(&one), take_type(&other))) return false;
    }
    *scope = extended;
    return true;
}

// Random types

static char any_letter(Random *random, const char *letters) {
    return letters[random_below(random, (int)strlen(letters))];
}

const char *any_index(const Declared *declared, Random *random) {
    return declared->indices.items[random_below(random, declared->indices.count)];
}

const char *any_type(const Declared *declared, Random *random, int depth) {
    char letter = any_letter(random, depth ? arena_format("iiiiiIbbcddLLLMTPEFF%s", declared->letters) : "iiiiIbbcd");
    if (strchr("GHD", letter)) return arena_format("%c%s", letter, any_index(declared, random));
    Buffer type = {0};
    buffer_put(&type, letter);
    for (int i = 0; i < arity_of(letter); i++) buffer_puts(&type, any_type(declared, random, depth - 1));
    return buffer_text(&type);
}

const char *any_type_around(const Declared *declared, Random *random, const char *part) {
    static const char *const shapes[] = {"x", "x", "x", "Lx", "Mx", "Wx", "Pxy", "Pyx", "Eyx", "Fyx", "Fxy", "Fxx"};
    const char *other = any_type(declared, random, 1);
    return with_types(random_item(random, shapes), (Substitution){['x'] = part, ['y'] = other});
}

// The argument of a GADT or a family is nominal, and that of N may be, so those stay as they are.
const char *any_coercible(const Declared *declared, Random *random, const char *type) {
    vec_each (newtype, declared->newtypes) {
        Substitution packed = {0}, unpacked = {0};
        if (matches(newtype->left, type, packed) && random_below(random, 4))
            return any_coercible(declared, random, with_types(newtype->right, packed));
        if (matches(newtype->right, type, unpacked) && !random_below(random, 4))
            return with_types(newtype->left, unpacked);
    }
    if (!strchr("LMTPEFW", *type)) return type;
    Buffer changed = {0};
    buffer_put(&changed, *type++);
    while (*type) buffer_puts(&changed, any_coercible(declared, random, take_type(&type)));
    return buffer_text(&changed);
}
