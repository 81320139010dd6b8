// unicode.c: categories and case, from utf8proc. Its tables are large, so nothing else in the runtime refers to it.
#include <stdint.h>
#include <utf8proc.h>

// The position in Data.Char's GeneralCategory, which has utf8proc's order except that NotAssigned comes last.
int64_t unicode_category(int64_t code) {
    utf8proc_category_t category = utf8proc_category(code);
    return category == UTF8PROC_CATEGORY_CN ? UTF8PROC_CATEGORY_CO : category - 1;
}

// Unicode gives ß no capital of one character, but utf8proc does.
enum { SHARP_S = 0xDF };

int64_t unicode_upper(int64_t code) { return code == SHARP_S ? code : utf8proc_toupper(code); }
int64_t unicode_title(int64_t code) { return code == SHARP_S ? code : utf8proc_totitle(code); }
int64_t unicode_lower(int64_t code) { return utf8proc_tolower(code); }
