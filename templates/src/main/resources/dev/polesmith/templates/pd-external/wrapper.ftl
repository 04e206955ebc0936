<#import "/plugin/wrapper.ftl" as plugin>
<#assign name = api.name whole = api.whole signalsIn = whole.inputs + api.signals?size>
<#assign usage>[${name}~<#list api.controls as control> ${control.label}</#list>], where the message "clear" resets the filter</#assign>
<@plugin.top usage/>

#include "m_pd.h"

<@plugin.include "t_sample"/>

static t_class *external_class;

typedef struct {
    t_object object;
    t_float leftInlet;
<#if api.controls?has_content>
    t_float controls[${api.controls?size}];
</#if>
    t_sample *signals[${signalsIn + whole.outputs}]; // The inlets', then the outlets'
    double sampleRate;
    size_t bytes;
    ${name} *filter; // NULL until DSP starts, and while the object is silent
} t_external;

static t_int *external_perform(t_int *w) {
    t_external *x = (t_external *) w[1];
    const int count = (int) w[2];
    const t_sample *in[] = {<#list 0..<whole.inputs as input>x->signals[${input}]<#sep>, </#list>};
    t_sample *const *out = x->signals + ${signalsIn};
<#list api.controls as control>
<#if !control.audioRate>
    ${name}_${control.function}(x->filter, x->controls[${control.index}]);
</#if>
</#list>
<@plugin.process name whole.several "x->filter"; signal>x->signals[${whole.inputs + api.signals?map(each -> each.index)?seq_index_of(signal.index)}]</@plugin.process>
    return w + 3;
}

static void external_free(t_external *x) {
    if (x->filter) {
        freebytes(x->filter, x->bytes);
        x->filter = NULL;
    }
}

// Makes the filter anew, for another rate.
static void external_start(t_external *x, double sampleRate) {
    external_free(x);
    x->sampleRate = sampleRate;
<#if api.fixedRate?has_content>
    if (sampleRate != ${api.fixedRate}) {
        pd_error(x, "${name}~: made for ${api.fixedRate} Hz but it runs at %g Hz here and so is silent."
                    " Run it at ${api.fixedRate} Hz or change sample-rate in the spec and generate again.", sampleRate);
        return;
    }
</#if>
    x->bytes = <@plugin.bytes name/>;
    x->filter = (${name} *) getbytes(x->bytes);
    if (!x->filter) {
        return; // Pd has said that it is out of memory.
    }
<@plugin.start name "x->filter"/>
}

// Pd calls this whenever the rate, the block size or the patch changes.
static void external_dsp(t_external *x, t_signal **signals) {
    if (signals[0]->s_sr != x->sampleRate) {
        external_start(x, signals[0]->s_sr);
    }
    for (int i = 0; i < ${signalsIn + whole.outputs}; i++) {
        x->signals[i] = signals[i]->s_vec;
    }
    if (x->filter) {
        dsp_add(external_perform, 2, x, (t_int) signals[0]->s_n);
        return;
    }
    for (int i = ${signalsIn}; i < ${signalsIn + whole.outputs}; i++) {
        dsp_add_zero(x->signals[i], signals[0]->s_n);
    }
}

static void external_clear(t_external *x) {
    if (x->filter) {
        ${name}_reset(x->filter);
    }
}
<#if api.controls?has_content>

// A creation argument, or the default in place of one that is missing. An empty $1 gives 0.
static t_float external_argument(int index, int argc, const t_atom *argv, double usual, int takesZero) {
    const int given = index < argc && argv[index].a_type == A_FLOAT;
    return given && (takesZero || argv[index].a_w.w_float != 0) ? argv[index].a_w.w_float : (t_float) usual;
}
</#if>

static void *external_new(t_symbol *name, int argc, t_atom *argv) {
    t_external *x = (t_external *) pd_new(external_class);
    (void) name;
<#if !api.controls?has_content>
    (void) argc;
    (void) argv;
</#if>
<#if whole.inputs gt 1>
    for (int i = 1; i < ${whole.inputs}; i++) {
        signalinlet_new(&x->object, 0);
    }
</#if>
<#list api.controls as control>

    // ${control.label}
    x->controls[${control.index}] = external_argument(${control.index}, argc, argv, ${control.initial}, ${control.takesZero?then(1, 0)});
<#if control.audioRate>
    signalinlet_new(&x->object, x->controls[${control.index}]);
<#else>
    floatinlet_new(&x->object, &x->controls[${control.index}]);
</#if>
</#list>

    for (int i = 0; i < ${whole.outputs}; i++) {
        outlet_new(&x->object, gensym("signal"));
    }
    return x;
}

#ifdef _WIN32
__declspec(dllexport)
#endif
void ${name}_tilde_setup(void) {
    // The cast goes by way of t_method, which compilers take for any function.
    external_class = class_new(gensym("${name}~"), (t_newmethod) (t_method) external_new, (t_method) external_free,
                               sizeof(t_external), CLASS_DEFAULT, A_GIMME, A_NULL);
    class_domainsignalin(external_class, (int) offsetof(t_external, leftInlet));
    class_addmethod(external_class, (t_method) external_dsp, gensym("dsp"), A_CANT, A_NULL);
    class_addmethod(external_class, (t_method) external_clear, gensym("clear"), A_NULL);
}
