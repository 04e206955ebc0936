<#import "/common.ftl" as common>
<#include "header.ftl">

#define NOMINMAX
#include "SC_PlugIn.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <new>

static InterfaceTable* ft;

namespace polesmith {
namespace {

constexpr double kPi = 3.141592653589793;

// The guards compare the bits of a magnitude, since -ffast-math drops every other test for NaN.
inline std::uint64_t bitsOf(const double& value) {
    std::uint64_t bits;
    std::memcpy(&bits, &value, sizeof bits);
    return bits;
}
constexpr std::uint64_t kInfinity = 0x7ffULL << 53;
inline double finiteOrZero(const double& value) { return bitsOf(value) << 1 < kInfinity ? value : 0.0; }
inline double numberOr(const double& value, double fallback) { return bitsOf(value) << 1 > kInfinity ? fallback : value; }
inline double wrapped(double index, double size) { return index < 0.0 ? index + size : index >= size ? index - size : index; }

// Whether a state has faded so far that it would only slow the processor down, or has overflowed.
inline bool isSpent(const double& size) { return finiteOrZero(size) < 1.0e-60; }
<#if code.tan?has_content>

// Lambert's continued fraction, which is right to 1e-13 from 0 to 0.499 pi.
inline double fastTan(double x) {
<@common.code code.tan "    "/>
}
</#if>
<#if code.tanh?has_content>

// Lambert's continued fraction, which is right to 1e-15.
inline double fastTanh(double x) {
<@common.code code.tanh "    "/>
}
</#if>
<#if code.tables?has_content>

// The inputs are kept twice over, so that the newest always lie in one piece.
template <int size> struct Convolution {
    double history[2 * size] = {};
    int newest = 0;

    double next(const double* taps, double input) {
        newest = (newest == 0 ? size : newest) - 1;
        history[newest] = history[newest + size] = input;
        double sum = 0.0;
        for (int n = 0; n < size; n++) {
            sum += taps[n] * history[newest + n];
        }
        return sum;
    }
};
<#list code.tables as table>

constexpr double taps_${table.tag}[] = {
<@common.code table.rows "    "/>
};
</#list>
</#if>

struct Filter {
<@common.blocks code.members "    " "//"/>

<#list code.tables as table>
    Convolution<${table.size}> convolution_${table.tag};
</#list>
<#list code.lines as line>
    double* ${line.name} = nullptr;
</#list>
<#list slow as control>
    double ${control.variable} = 0.0;
</#list>
    double sampleRate;

    Filter(Unit* unit) : sampleRate(unit->mRate->mSampleRate) {
<#if code.setup?has_content>
<@common.blocks code.setup "        " "//"/>

</#if>
        retune(unit);
    }

    void retune([[maybe_unused]] Unit* unit) {
<#list slow as control>
        ${control.variable} = IN0(${control.index});
</#list>
<#if code.tuning?has_content>

<@common.blocks code.tuning "        " "//"/>
</#if>
    }

    void next(Unit* unit, int count) {
<#if slow?has_content>
        if (<#list slow as control>bitsOf(${control.variable}) != bitsOf(IN0(${control.index}))<#sep> || </#list>) {
            retune(unit);
        }
</#if>
        for (int i = 0; i < count; i++) {
<#list inputs as input>
            [[maybe_unused]] const double ${input} = IN(${input?index})[i];
</#list>
<#list signals as control>
            [[maybe_unused]] const double ${control.variable} = IN(${control.index})[i];
</#list>

<@common.blocks code.body "            " "//"/>

<#list results as result>
            OUT(${result?index})[i] = float(${result});
</#list>
        }
<#list code.fading as states>
        if (isSpent(<#list states as state>std::abs(${state})<#sep> + </#list>)) {
            <#list states as state>${state} = </#list>0.0;
        }
</#list>
    }
};

struct FilterUnit : public Unit {
    Filter filter;
<#list code.lines as line>
    double* ${line.name};
</#list>
};

void next(FilterUnit* unit, int count) { unit->filter.next(unit, count); }

void clear(FilterUnit* unit) {
    [[maybe_unused]] Filter* filter = new (&unit->filter) Filter(unit);
<#list code.lines as line>
    filter->${line.name} = unit->${line.name};
    std::fill_n(filter->${line.name}, int(filter->${line.size}), 0.0);
</#list>
}

void FilterUnit_Ctor(FilterUnit* unit) {
<#if fixedRate?has_content>
    if (SAMPLERATE != ${fixedRate}) {
        Print("error: ${name} is made for ${fixedRate} Hz, but the server runs at %g Hz, so it is silent. Boot the server at"
              " ${fixedRate} Hz, or change sample-rate in the spec and generate again.\n", SAMPLERATE);
<#list code.lines as line>
        unit->${line.name} = nullptr;
</#list>
        SETCALC(*ClearUnitOutputs);
        ClearUnitOutputs(unit, 1);
        return;
    }
</#if>
<#if code.lines?has_content>
    const Filter* sizes = new (&unit->filter) Filter(unit);
<#list code.lines as line>
    unit->${line.name} = static_cast<double*>(RTAlloc(unit->mWorld, size_t(sizes->${line.size}) * sizeof(double)));
</#list>
    if (<#list code.lines as line>!unit->${line.name}<#sep> || </#list>) {
        Print("${name} has no memory for its delay: raise the server's memSize\n");
        SETCALC(*ClearUnitOutputs);
        ClearUnitOutputs(unit, 1);
        return;
    }
</#if>
    // The server wants one sample from a constructor, and then gives the same input again.
    SETCALC(next);
    clear(unit);
    next(unit, 1);
    clear(unit);
}

void FilterUnit_Dtor([[maybe_unused]] FilterUnit* unit) {
<#list code.lines as line>
    RTFree(unit->mWorld, unit->${line.name});
</#list>
}

} // namespace
} // namespace polesmith

PluginLoad(${name}) {
    using namespace polesmith;
    ft = inTable;
    ft->fDefineUnit("${name}", sizeof(FilterUnit), (UnitCtorFunc)&FilterUnit_Ctor, (UnitDtorFunc)&FilterUnit_Dtor, 0);
}
