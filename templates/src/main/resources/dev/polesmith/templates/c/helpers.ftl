<#import "/common.ftl" as common>
<#assign name = api.name>

enum { ${name}_BLOCK = ${buffers.length} };

#if (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__) || defined(_M_FP_FAST)
// Fast math drops every test for NaN but one that looks at the bits.
static inline uint64_t ${name}_magnitudeBits(double value) {
    volatile double unknown = value;
    uint64_t bits;
    value = unknown;
    memcpy(&bits, &value, sizeof bits);
    return bits << 1;
}
static inline int ${name}_isFinite(double value) { return ${name}_magnitudeBits(value) < (uint64_t) 0x7ff << 53; }
static inline int ${name}_isNumber(double value) { return ${name}_magnitudeBits(value) <= (uint64_t) 0x7ff << 53; }
#else
static inline int ${name}_isFinite(double value) { return fabs(value) <= DBL_MAX; }
static inline int ${name}_isNumber(double value) { return value == value; }
#endif

// Whether a state has faded so far that it would only slow the processor down, or has overflowed
static inline int ${name}_isSpent(double size, double least) { return size < least || !${name}_isFinite(size); }
<#if passes.resting?has_content>

// Whether a glide is so near its goal that the rest of the way changes nothing
static inline int ${name}_hasArrived(double gap, double goal) { return fabs(gap) <= (goal == 0.0 ? 1.0e-15 : 1.0e-12 * fabs(goal)); }
</#if>

<#list helpers.called as helper>
<#if helper == "finite">
static inline double ${name}_finite(double value) { return ${name}_isFinite(value) ? value : 0.0; }
<#elseif helper == "numberOr">
static inline double ${name}_numberOr(double value, double ifNaN) { return ${name}_isNumber(value) ? value : ifNaN; }
<#elseif helper == "min">
static inline double ${name}_min(double a, double b) { return a < b ? a : b; }
<#elseif helper == "max">
static inline double ${name}_max(double a, double b) { return a > b ? a : b; }
<#elseif helper == "clamp">
static inline double ${name}_clamp(double value, double least, double most) {
    value = value < least ? least : value;
    return value > most ? most : value;
}
<#elseif helper == "wrap">
static inline double ${name}_wrap(double index, double size) {
    return index < 0.0 ? index + size : index >= size ? index - size : index;
}
</#if>
</#list>
<#if helpers.tan?has_content>

// Lambert's continued fraction, which is right to 1e-13 from 0 to 0.499 pi. Unlike tan, it suits SIMD.
static inline double ${name}_tan(double x) {
<@common.code helpers.tan "    "/>
}
</#if>
<#if helpers.tanh?has_content>

// Lambert's continued fraction, which is right to 1e-15 and several times as fast as tanh
static inline double ${name}_tanh(double x) {
<@common.code helpers.tanh "    "/>
}
</#if>
<#list tables>

// The inputs are kept twice over, so that the newest always lie in one piece. Four sums run side by side.
static inline double ${name}_convolve(const double *taps, int size, double *history, int *newest, double input) {
    double sums[4] = {0.0, 0.0, 0.0, 0.0};
    const int whole = size - size % 4;
    *newest = (*newest == 0 ? size : *newest) - 1;
    history += *newest;
    history[0] = history[size] = input;
    for (int n = 0; n < whole; n += 4) {
        sums[0] += taps[n] * history[n];
        sums[1] += taps[n + 1] * history[n + 1];
        sums[2] += taps[n + 2] * history[n + 2];
        sums[3] += taps[n + 3] * history[n + 3];
    }
    for (int n = whole; n < size; n++) {
        sums[0] += taps[n] * history[n];
    }
    return (sums[0] + sums[1]) + (sums[2] + sums[3]);
}
<#items as table>

static const double ${name}_taps${table.tag}[${table.size}] = {
<@common.code table.rows "    "/>
};
</#items>
</#list>
