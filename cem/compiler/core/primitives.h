// primitives.h: the operations that core has built in. Cem/Prim.hs gives their Haskell types and meanings.
//
// A signature has a letter for each argument, then one for the result:
//     i  an integer scalar      v  any value             b  False or True
//     d  a floating scalar      l  anything, left lazy   u  ()                  !  does not return
// Arguments other than `l` are evaluated first, from left to right. An `i` or `d` argument must really be a scalar.
#pragma once
#include <stdbool.h>

typedef enum {
    EFFECT_NONE,    // Cheap and total: it may be dropped, or run early.
    EFFECT_PARTIAL, // Pure, but only safe or worthwhile where the program has it.
    EFFECT_MEMORY,  // Runs once, in order. The result comes in an outcome; see core.h.
    EFFECT_WORLD,   // The same, and the user could tell if something later failed before it.
} Effect;

// clang-format off
#define PRIMITIVES(X) /* id, source name, signature, effect */ \
    X(ADD,             "intAdd",           "iii",  NONE)    \
    X(SUBTRACT,        "intSubtract",      "iii",  NONE)    \
    X(MULTIPLY,        "intMultiply",      "iii",  NONE)    \
    X(QUOT,            "intQuot",          "iii",  PARTIAL) \
    X(REM,             "intRem",           "iii",  PARTIAL) \
    X(DIV,             "intDiv",           "iii",  PARTIAL) \
    X(MOD,             "intMod",           "iii",  PARTIAL) \
    X(WORD_QUOT,       "wordQuot",         "iii",  PARTIAL) \
    X(WORD_REM,        "wordRem",          "iii",  PARTIAL) \
    X(AND,             "intAnd",           "iii",  NONE)    \
    X(OR,              "intOr",            "iii",  NONE)    \
    X(XOR,             "intXor",           "iii",  NONE)    \
    X(SHIFT_LEFT,      "intShiftLeft",     "iii",  NONE)    \
    X(SHIFT_RIGHT,     "intShiftRight",    "iii",  NONE)    \
    X(WORD_SHIFT,      "wordShiftRight",   "iii",  NONE)    \
    X(HIGHEST_BIT,     "intHighestBit",    "ii",   NONE)    \
    X(LOWEST_BIT,      "intLowestBit",     "ii",   NONE)    \
    X(EQUAL,           "intEqual",         "iib",  NONE)    \
    X(LESS,            "intLess",          "iib",  NONE)    \
    X(LESS_EQUAL,      "intLessEqual",     "iib",  NONE)    \
    X(WORD_LESS,       "wordLess",         "iib",  NONE)    \
    X(ADD_OVERFLOWS,   "addOverflows",     "iib",  NONE)    \
    X(SUB_OVERFLOWS,   "subtractOverflows","iib",  NONE)    \
    X(MUL_OVERFLOWS,   "multiplyOverflows","iib",  NONE)    \
    X(FADD,            "doubleAdd",        "ddd",  NONE)    \
    X(FSUBTRACT,       "doubleSubtract",   "ddd",  NONE)    \
    X(FMULTIPLY,       "doubleMultiply",   "ddd",  NONE)    \
    X(FDIVIDE,         "doubleDivide",     "ddd",  NONE)    \
    X(SADD,            "floatAdd",         "ddd",  NONE)    \
    X(SSUBTRACT,       "floatSubtract",    "ddd",  NONE)    \
    X(SMULTIPLY,       "floatMultiply",    "ddd",  NONE)    \
    X(SDIVIDE,         "floatDivide",      "ddd",  NONE)    \
    X(FSQRT,           "doubleSqrt",       "dd",   NONE)    \
    X(FNARROW,         "doubleNarrow",     "dd",   NONE)    \
    X(FEQUAL,          "doubleEqual",      "ddb",  NONE)    \
    X(FLESS,           "doubleLess",       "ddb",  NONE)    \
    X(FLESS_EQUAL,     "doubleLessEqual",  "ddb",  NONE)    \
    X(TO_DOUBLE,       "intToDouble",      "id",   NONE)    \
    X(TRUNCATE,        "doubleTruncate",   "di",   NONE)    \
    X(TO_BITS,         "doubleToBits",     "di",   NONE)    \
    X(FROM_BITS,       "doubleFromBits",   "id",   NONE)    \
    X(IS_SCALAR,       "isScalar",         "vb",   NONE)    \
    X(AS_SCALAR,       "asScalar",         "vi",   NONE)    \
    X(KNOWN_SCALAR,    "knownScalar",      "ii",   NONE)    \
    X(OPAQUE,          "opaque",           "vv",   PARTIAL) \
    X(TAG_OF,          "tagOf",            "vi",   NONE)    \
    X(FROM_TAG,        "fromTag",          "iv",   PARTIAL) \
    X(SAME_OBJECT,     "sameObject",       "vvb",  NONE)    \
    X(LENGTH,          "objectLength",     "vi",   NONE)    \
    X(FREEZE,          "freezeObject",     "vv",   MEMORY)  \
    X(NEW_ARRAY,       "newArray",         "ilv",  MEMORY)  \
    X(NEW_REFERENCE,   "newReference",     "lv",   MEMORY)  \
    X(NEW_CACHE,       "newCache",         "lv",   MEMORY)  \
    X(READ_ARRAY,      "readArray",        "vil",  MEMORY)  \
    X(WRITE_ARRAY,     "writeArray",       "vilu", MEMORY)  \
    X(NEW_BYTES,       "newBytes",         "iv",   MEMORY)  \
    X(INDEX_WORD8,     "indexWord8",       "vii",  PARTIAL) \
    X(READ_WORD8,      "readWord8",        "vii",  MEMORY)  \
    X(READ_WORD16,     "readWord16",       "vii",  MEMORY)  \
    X(READ_WORD32,     "readWord32",       "vii",  MEMORY)  \
    X(READ_WORD64,     "readWord64",       "vii",  MEMORY)  \
    X(READ_FLOAT,      "readFloat",        "vid",  MEMORY)  \
    X(READ_DOUBLE,     "readDouble",       "vid",  MEMORY)  \
    X(WRITE_WORD8,     "writeWord8",       "viiu", MEMORY)  \
    X(WRITE_WORD16,    "writeWord16",      "viiu", MEMORY)  \
    X(WRITE_WORD32,    "writeWord32",      "viiu", MEMORY)  \
    X(WRITE_WORD64,    "writeWord64",      "viiu", MEMORY)  \
    X(WRITE_FLOAT,     "writeFloat",       "vidu", MEMORY)  \
    X(WRITE_DOUBLE,    "writeDouble",      "vidu", MEMORY)  \
    X(COLLECT,         "collect",          "iu",   WORLD)   \
    X(RAISE,           "raise",            "l!",   PARTIAL) \
    X(CATCH,           "catch",            "vvl",  WORLD)
// clang-format on

#define AS_ID(id, name, signature, effect) PRIM_##id,
typedef enum { PRIMITIVES(AS_ID) PRIM_FOREIGN } PrimId;
#undef AS_ID

typedef struct {
    PrimId id;
    const char *name; // For PRIM_FOREIGN, the C function.
    const char *signature;
    Effect effect;
    int arity;
    const struct DataType *type; // For PRIM_TAG_OF and PRIM_FROM_TAG.
} Primitive;

const Primitive *primitive(PrimId id);
// The position of a constructor within `type`, or the constructor without fields at a position.
const Primitive *primitive_for_type(PrimId id, const struct DataType *type);
// A C function. `i` is int64_t, `d` double, `b` bool, `v` a Closure and `u` void; an argument cannot be `l` or `b`.
// The arguments must fit C's registers: six words and eight doubles.
const Primitive *primitive_foreign(const char *symbol, const char *signature, Effect effect);

static inline bool has_effects(const Primitive *prim) { return prim->effect >= EFFECT_MEMORY; }

static inline char primitive_result(const Primitive *prim) { return prim->signature[prim->arity]; }
