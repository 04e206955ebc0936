<#-- Arguments: the rate, a take's length, the number of takes, the samples a call, and the way of calling. -->
<#assign rows = inputs + controls?size several = inputs gt 1 || outputs gt 1 signals = controls?filter(each -> each.audioRate)>
<#assign pick = several?then("", "[0]")>
#include "filter/${name}.h"
#include <stdio.h>
#include <stdlib.h>

static ${name} filter;

static void play(float *const *given, float *const *heard, int length, int stride, int held) {
    for (int start = 0; start < length; start += stride) {
        const int count = length - start < stride ? length - start : stride;
        const float *in[${inputs}];
        float *out[${outputs}];
        for (int c = 0; c < ${inputs}; c++) {
            in[c] = given[c] + start;
        }
        for (int c = 0; c < ${outputs}; c++) {
            out[c] = heard[c] + start;
        }
<#list controls as control>
        <#if control.audioRate>if (held) </#if>${name}_${control.setter}(&filter, given[${control.row}][start]);
</#list>
<#if signals?has_content>
        if (!held) {
            ${name}_processModulated(&filter, in${pick}, <#list signals as signal>given[${signal.row}] + start, </#list>out${pick}, count);
            continue;
        }
</#if>
        (void) held;
        ${name}_process(&filter, in${pick}, out${pick}, count);
    }
}

int main(int count, char **words) {
    FILE *source = fopen("in.raw", "rb");
    FILE *sink = fopen("out.raw", "wb");
    const size_t length = count == 6 ? (size_t) atoi(words[2]) : 0;
    float *samples = (float *) malloc(${rows + outputs} * length * sizeof(float));
    if (count != 6 || !source || !sink || !samples) {
        return 1;
    }
    const int resets = strcmp(words[5], "reset") == 0;
    const int inPlace = strcmp(words[5], "in-place") == 0;
    float *given[${rows}];
    float *heard[${outputs}];
    for (size_t row = 0; row < ${rows}; row++) {
        given[row] = samples + row * length;
    }

    // In place, the first output takes the array of the last input, and so on through the audio-rate controls.
    const size_t shared[] = {<#list (inputs - 1)..0 as input>${input}, </#list><#list signals as signal>${signal.row}, </#list>};
    for (size_t row = 0; row < ${outputs}; row++) {
        heard[row] = inPlace && row < ${inputs + signals?size} ? given[shared[row]] : samples + (${rows} + row) * length;
    }
    for (int take = 0; take < atoi(words[3]); take++) {
        if (fread(samples, sizeof(float), ${rows} * length, source) != ${rows} * length) {
            return 1;
        }
        if (!${name}_init(&filter<#if !fixedRate>, atof(words[1])</#if>)) {
            puts("init returned 0");
            return 1;
        }
        if (resets) {
            play(given, heard, (int) length, atoi(words[4]), 0);
            ${name}_reset(&filter);
        }
        play(given, heard, (int) length, atoi(words[4]), resets);
        for (int row = 0; row < ${outputs}; row++) {
            fwrite(heard[row], sizeof(float), length, sink);
        }
    }
    free(samples);
    fclose(source);
    return fclose(sink) != 0;
}
