<#-- Filters the first file into the second, and then prints the least CPU time for a sample, in ns. -->
#include <stdio.h>
#include <time.h>
<#if name?has_content>
#include "${name}.h"
static ${name} filter;
<#else>
#include <faust/gui/CInterface.h>
#include "FaustFilter.c"
static FaustFilter filter;
</#if>

static float in[${swept?then(2, 1)}][${period}], out[${period}];

// As in a host, the compiler does not know the length of a block.
static volatile int block = 512;

static void filterAll(void) {
    for (int start = 0; start < ${period}; start += block) {
<#if name?has_content>
        ${name}_process<#if swept>Modulated</#if>(&filter, in[0] + start, <#if swept>in[1] + start, </#if>out + start, block);
<#else>
        float *inputs[] = {in[0] + start<#if swept>, in[1] + start</#if>}, *outputs[] = {out + start};
        computeFaustFilter(&filter, block, inputs, outputs);
</#if>
    }
}

int main(int count, char **files) {
    if (count != 3 || fread(in, sizeof in, 1, fopen(files[1], "rb")) != 1) {
        return 1;
    }
    <#if name?has_content>${name}_init<#else>initFaustFilter</#if>(&filter, ${rate});
    filterAll();
    fwrite(out, sizeof out, 1, fopen(files[2], "wb"));
    double least = 1e9;
    for (const clock_t end = clock() + ${milliseconds} * (CLOCKS_PER_SEC / 1000); clock() < end;) {
        const clock_t start = clock();
        for (int round = 0; round < 32; round++) {
            filterAll();
        }
        const double taken = (double) (clock() - start) / CLOCKS_PER_SEC * 1e9 / (32 * ${period});
        least = taken < least ? taken : least;
    }
    printf("%f\n", least);
    return out[0] != out[0];
}
