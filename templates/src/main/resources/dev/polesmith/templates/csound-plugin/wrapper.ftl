<#import "/plugin/wrapper.ftl" as plugin>
<#assign name = api.name whole = api.whole>
<#assign usage><#list 1..whole.outputs as output>aOut<#if whole.outputs gt 1>${output}</#if><#sep>, </#list> ${name} <#list 1..whole.inputs as input>aIn<#if whole.inputs gt 1>${input}</#if><#sep>, </#list><#list api.controls as control> [, x${control.label?cap_first}]</#list></#assign>
<@plugin.top usage/>

#include <csdl.h>

<@plugin.include "MYFLT"/>

typedef struct {
    OPDS h;
    MYFLT *out[${whole.outputs}];
    MYFLT *in[${whole.inputs}];
<#if api.controls?has_content>
    MYFLT *controls[${api.controls?size}];
    char isSignal[${api.controls?size}];
    int controlsGiven;
</#if>
<#if saturates>
    AUXCH scaled;
</#if>
    AUXCH memory;
    ${name} *filter; // NULL while the opcode is silent

    // The last note that ran the filter
    MYFLT owner;
    int held;
    uint64_t lastBlock;
} opcode_state;

#if CS_VERSION >= 7
#define OPCODE_RATE CS_ESR
#else
#define OPCODE_RATE csound->GetSr(csound)
#endif

static int32_t opcode_init(CSOUND *csound, void *data) {
    opcode_state *p = (opcode_state *) data;
    const INSDS *note = p->h.insdshead;
    const double sampleRate = OPCODE_RATE;
    const size_t bytes = <@plugin.bytes name/>;

    // Start from silence, unless this note is tied to one that ran the filter.
    const int keep = note->tieflag && !note->reinitflag && p->filter && p->owner == note->p1.value
                     && (p->held || p->lastBlock + 1 >= CS_KCNT);
    p->owner = note->p1.value;
    p->held = note->p3.value < 0;
    if (keep) {
        return OK;
    }
<#if api.controls?has_content>

    // Csound keeps each argument's type in front of its value.
    p->controlsGiven = (int) p->INOCOUNT - ${whole.inputs};
    for (int i = 0; i < p->controlsGiven; i++) {
        const CS_VAR_MEM *argument = (const CS_VAR_MEM *) ((const char *) p->controls[i] - offsetof(CS_VAR_MEM, value));
        p->isSignal[i] = argument->varType->varTypeName[0] == 'a';
    }
</#if>
<#if api.fixedRate?has_content>

    if (sampleRate != ${api.fixedRate}) {
        csound->Message(csound, "error: ${name} is made for sr = ${api.fixedRate}, but sr is %g, so it is silent."
                                " Set sr = ${api.fixedRate}, or change sample-rate in the spec and generate again.\n", sampleRate);
        p->filter = NULL;
        return OK;
    }
</#if>

    // A note that reuses an earlier one's instance allocates nothing.
<#if saturates>
    if (!p->scaled.auxp || p->scaled.size < ${whole.inputs} * CS_KSMPS * sizeof(MYFLT)) {
        csound->AuxAlloc(csound, ${whole.inputs} * CS_KSMPS * sizeof(MYFLT), &p->scaled);
    }
</#if>
    if (!p->memory.auxp || p->memory.size < bytes) {
        csound->AuxAlloc(csound, bytes, &p->memory);
    }
    p->filter = (${name} *) p->memory.auxp;
<@plugin.start name "p->filter"/>
    return OK;
}

// Filters the part of a block that lies within the note.
static void opcode_filter(<#if saturates>CSOUND *csound, </#if>opcode_state *p, uint32_t offset, int count) {
    const MYFLT *in[] = {<#list 0..<whole.inputs as input>p->in[${input}] + offset<#sep>, </#list>};
    MYFLT *out[] = {<#list 0..<whole.outputs as output>p->out[${output}] + offset<#sep>, </#list>};
<#list api.controls as control>
    if (p->controlsGiven > ${control.index}) {
        ${name}_${control.function}(p->filter, p->controls[${control.index}][p->isSignal[${control.index}] ? offset : 0]);
    }
</#list>
<#if saturates>

    // A saturator's full scale is 1.
    const MYFLT fullScale = csound->Get0dBFS(csound);
    for (int c = 0; c < ${whole.inputs} && fullScale != 1; c++) {
        MYFLT *scaled = (MYFLT *) p->scaled.auxp + c * count;
        for (int i = 0; i < count; i++) {
            scaled[i] = in[c][i] / fullScale;
        }
        in[c] = scaled;
    }
</#if>
<@plugin.process name whole.several "p->filter"; signal>p->isSignal[${signal.index}] ? p->controls[${signal.index}] + offset : NULL</@plugin.process>
<#if saturates>
    for (int c = 0; c < ${whole.outputs} && fullScale != 1; c++) {
        for (int i = 0; i < count; i++) {
            out[c][i] *= fullScale;
        }
    }
</#if>
}

static int32_t opcode_perform(CSOUND *csound, void *data) {
    opcode_state *p = (opcode_state *) data;
    const uint32_t block = CS_KSMPS;
    const uint32_t offset = p->h.insdshead->ksmps_offset;
    const uint32_t early = p->h.insdshead->ksmps_no_end;
    const uint32_t count = p->filter && offset + early < block ? block - offset - early : 0;
<#if !saturates>
    (void) csound;
</#if>
    p->lastBlock = CS_KCNT;
    if (count > 0) {
        opcode_filter(<#if saturates>csound, </#if>p, offset, (int) count);
    }
    for (int c = 0; c < ${whole.outputs} && count < block; c++) {
        for (uint32_t i = 0; i < block; i++) {
            p->out[c][i] = i >= offset && i < offset + count ? p->out[c][i] : 0;
        }
    }
    return OK;
}

#if CS_VERSION >= 7
#define OPCODE_ENTRY(inputs) {"${name}", sizeof(opcode_state), 0, "${""?right_pad(whole.outputs, "a")}", inputs, opcode_init, opcode_perform, NULL}
#else
#define OPCODE_ENTRY(inputs) {"${name}", sizeof(opcode_state), 0, 3, "${""?right_pad(whole.outputs, "a")}", inputs, opcode_init, opcode_perform, NULL, NULL}
#endif

<#if api.controls?has_content>
// A control may have any rate, and trailing ones may be left out.
</#if>
static OENTRY localops[] = {
<#list 0..api.controls?size as given>
    OPCODE_ENTRY("${""?right_pad(whole.inputs, "a")}${""?right_pad(given, "x")}"),
</#list>
};

LINKAGE
