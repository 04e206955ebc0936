<#import "/common.ftl" as common>
<#import "calls.ftl" as calls>
<#assign name = api.name macro = api.macro follows = !api.fixedRate?has_content>
<@common.comment "//" header.about/>
//
//   static ${name} filter;
//   ${name}_init(&filter<#if follows>, 48000</#if>);
<#if controls?has_content>
//   ${name}_${controls[0].setter.function}(&filter, ${controls[0].setter.initial});
</#if>
//   ${name}_process(&filter, in, out, count);
//
// For C99 and C++. It allocates nothing, and one thread at a time may use a filter.
<@common.headerEnd "//"/>

#ifndef POLESMITH_${name}_H
#define POLESMITH_${name}_H

#include <float.h>
#include <math.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

// The type of the samples that go in and out. The filter itself computes in doubles.
#ifndef ${macro}_SAMPLE
#define ${macro}_SAMPLE float
#endif
typedef ${macro}_SAMPLE ${name}_Sample;

<#if follows>
// The highest sample rate that init takes<#if api.lends>. The delay lines are sized for it.</#if>
#ifndef ${macro}_MAX_RATE
#define ${macro}_MAX_RATE 192000
#endif
<#else>
// The sample rate, in Hz, that the coefficients are made for
#define ${macro}_SAMPLE_RATE ${api.fixedRate}
</#if>
<#if api.lends>

// The samples that one channel's delay lines take at a rate
#define ${macro}_DELAY_SAMPLES(rate) ((size_t) (((long long) (rate) + 1) * ${memory.microseconds} / 1000000 + ${memory.samples}))
</#if>

<#if api.copies gt 1>
// One channel. It has the same functions as the whole filter.
</#if>
typedef struct ${api.copy.type} {
<#if members?has_content>
<@common.blocks members "    " "//"/>

</#if>
<#list controls as control>
    double ${control.member};
</#list>
<#if follows>
    double sampleRate;
</#if>
<#if tuning.blocks?has_content>
    int retuneDue;
</#if>
<#if passes.resting?has_content>
    int gliding;
</#if>
    int ready;
<#if memory.lines?has_content>

    // The delay lines, one after another
    size_t memoryUsed;
<#if api.lends>
#ifdef ${macro}_LENT_MEMORY
    double *memory;
#else
    double memory[${macro}_DELAY_SAMPLES(${macro}_MAX_RATE)];
#endif
<#else>
    double memory[${memory.samples}];
</#if>
</#if>
} ${api.copy.type};
<#if api.copies gt 1>

typedef struct ${name} {
    ${api.copy.type} channels[${api.copies}];
} ${name};
</#if>

<#if follows>
// Starts the filter from silence, with any controls at their defaults, and returns 1. For a rate that is not
// above 0, or is above ${macro}_MAX_RATE, it returns 0 and the filter stays silent.
<#else>
// Starts the filter from silence, with any controls at their defaults, and returns 1.
</#if>
<@calls.init api.whole/>;

// Clears the filter's memory<#if controls?has_content>, and keeps the controls</#if>.
<@calls.reset api.whole/>;
<#list controls as control>

// ${control.setter.range}
<@calls.set api.whole control/>;
</#list>

// Filters count samples. In place is allowed.
<#if api.whole.several>
// in holds ${api.whole.inputs} <#if api.whole.inputs == 1>pointer<#else>pointers</#if>, and out ${api.whole.outputs}: by output, then by channel.
</#if>
<@calls.process api.whole false/>;
<#if signals?has_content>

// The same, with a value of each audio-rate control for each sample. NULL stands for the value that is set.
<@calls.process api.whole true/>;
</#if>
<#if api.lends>

#ifdef ${macro}_LENT_MEMORY
// With that macro the struct holds no delay lines. Before init, lend it memorySize bytes for the same rate.
<@calls.memorySize api.whole/>;
<@calls.lend api.whole/>;
#endif
</#if>

// ---- The rest is how it works. ----
<#if sweeps>

// At -O2, GCC would leave the loops that compute coefficients without SIMD. These options change no result.
#if defined(__GNUC__) && __GNUC__ >= 12 && !defined(__clang__)
#pragma GCC push_options
#pragma GCC optimize("vect-cost-model=dynamic", "no-trapping-math")
#endif
</#if>
<#include "helpers.ftl">
<#include "passes.ftl">
<#if sweeps>

#if defined(__GNUC__) && __GNUC__ >= 12 && !defined(__clang__)
#pragma GCC pop_options
#endif
</#if>
<#include "copy.ftl">
<#if api.copies gt 1>
<#include "channels.ftl">
</#if>

#endif
