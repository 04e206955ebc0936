<#import "/plugin/wrapper.ftl" as plugin>
<#assign name = api.name copy = api.copy type = "polesmith::" + copy.type>
<#assign usage>${name}.ar(in<#list api.controls as control>, ${control.label}</#list>), and the same with kr</#assign>
<@plugin.top usage/>

// The filter has a namespace, and comes first, so that its name may be one that the server's headers use too.
#include <float.h>
#include <math.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>
namespace polesmith {
<@plugin.include "float"/>
}
using polesmith_filter = ${type};

#define NOMINMAX
#include "SC_PlugIn.h"

static InterfaceTable *ft;

namespace {

struct FilterUnit : public Unit {
    polesmith_filter *filter;
};

void filterBlock(FilterUnit *unit, int count) {
    const float *in[] = {<#list 0..<copy.inputs as input>IN(${input})<#sep>, </#list>};
    float *out[] = {<#list 0..<copy.outputs as output>OUT(${output})<#sep>, </#list>};
<#list api.controls as control>
    ${type}_${control.function}(unit->filter, IN0(${copy.inputs + control.index}));
</#list>
<@plugin.process type copy.several "unit->filter"; signal>INRATE(${copy.inputs + signal.index}) == calc_FullRate ? IN(${copy.inputs + signal.index}) : nullptr</@plugin.process>
}

void silence(FilterUnit *unit) {
    SETCALC(*ClearUnitOutputs);
    ClearUnitOutputs(unit, 1);
}

void FilterUnit_Ctor(FilterUnit *unit) {
<#if api.fixedRate?has_content>
    unit->filter = nullptr;
    if (SAMPLERATE != ${api.fixedRate}) {
        Print("error: ${name} is made for ${api.fixedRate} Hz, but it runs at %g Hz, so it is silent. Boot the server at"
              " ${api.fixedRate} Hz, or change sample-rate in the spec and generate again.\n", SAMPLERATE);
        return silence(unit);
    }
<#else>
    const double sampleRate = SAMPLERATE;
</#if>
    unit->filter = static_cast<polesmith_filter *>(RTAlloc(unit->mWorld, sizeof(polesmith_filter)<#if api.lends> + ${type}_memorySize(sampleRate)</#if>));
    if (!unit->filter) {
        Print("error: the server has no memory for ${name}, so it is silent. Raise s.options.memSize, and reboot.\n");
        return silence(unit);
    }
<@plugin.start type "unit->filter"/>

    // The server wants one sample from a constructor, and then gives the same input again.
    SETCALC(filterBlock);
    filterBlock(unit, 1);
    ${type}_reset(unit->filter);
}

void FilterUnit_Dtor(FilterUnit *unit) {
    if (unit->filter) {
        RTFree(unit->mWorld, unit->filter);
    }
}

} // namespace

PluginLoad(${name}) {
    ft = inTable;
    ft->fDefineUnit("${name}", sizeof(FilterUnit), (UnitCtorFunc) &FilterUnit_Ctor, (UnitDtorFunc) &FilterUnit_Dtor, 0);
}
