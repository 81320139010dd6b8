// trigonometry.c: the circular functions, in extended precision.
//
// GHC prints glibc's results, which are nearly always the closest Double. musl's own functions for Double differ from
// them in the last digit for 3 to 8 arguments in a hundred, and these for 1 or 2 in a thousand.
#include <math.h>
#include <stdint.h>

// A quarter turn in three parts. The first two have so few bits that their multiples are exact.
static const double quarter_high = 0x1.921fb544p0, quarter_middle = 0x1.0b4611a6p-34;
static const long double quarter_low = 0x1.3198a2e03707344ap-69L;

// musl's sinl and cosl take four times as long as glibc's sin and cos, so they are left the arguments beyond this.
enum { QUICK_LIMIT = 1 << 30 };

// Taylor's series within an eighth of a turn of 0. Only the first terms are large enough to need the extra precision.
static long double near_sine(long double x) {
    long double square = x * x;
    double s = square;
    double far = 1 / 39916800. - s * (1 / 6227020800. - s * (1 / 1307674368000. - s * (1 / 355687428096000.)));
    double tail = 1 / 5040. - s * (1 / 362880. - s * far);
    return x * (1 - square * (1 / 6.L - square * (1 / 120.L - s * tail)));
}

static long double near_cosine(long double x) {
    long double square = x * x;
    double s = square;
    double far = 1 / 479001600. - s * (1 / 87178291200. - s * (1 / 20922789888000. - s * (1 / 6402373705728000.)));
    double tail = 1 / 720. - s * (1 / 40320. - s * (1 / 3628800. - s * far));
    return 1 - square * (0.5L - square * (1 / 24.L - s * tail));
}

// The sine of x plus so many quarter turns.
static double shifted_sine(double x, int64_t shift) {
    int64_t quarters = (int64_t)(x * M_2_PI + copysign(0.5, x));
    long double turns = quarters;
    long double rest = x - turns * quarter_high - turns * quarter_middle - turns * quarter_low;
    long double value = (quarters + shift) & 1 ? near_cosine(rest) : near_sine(rest);
    return (quarters + shift) & 2 ? -value : value;
}

double trigonometry_sin(double x) { return x != 0 && fabs(x) < QUICK_LIMIT ? shifted_sine(x, 0) : sinl(x); }
double trigonometry_cos(double x) { return fabs(x) < QUICK_LIMIT ? shifted_sine(x, 1) : cosl(x); }
double trigonometry_tan(double x) { return tanl(x); }
double trigonometry_asin(double x) { return asinl(x); }
double trigonometry_acos(double x) { return acosl(x); }
double trigonometry_atan(double x) { return atanl(x); }
