<#-- The heads of the header's public functions, for a struct: the whole filter, or one of its copies. -->
<#macro init struct>static inline int ${struct.type}_init(${struct.type} *f<#if !api.fixedRate?has_content>, double sampleRate</#if>)</#macro>
<#macro reset struct>static inline void ${struct.type}_reset(${struct.type} *f)</#macro>
<#macro set struct control>static inline void ${struct.type}_${control.setter.function}(${struct.type} *f, double value)</#macro>
<#macro memorySize struct>static inline size_t ${struct.type}_memorySize(double sampleRate)</#macro>
<#macro lend struct>static inline void ${struct.type}_lend(${struct.type} *f, double *memory, double sampleRate)</#macro>
<#macro process struct modulated>
<#local sample = api.name + "_Sample" pointer = struct.several?then("*const *", "*")>
static inline void ${struct.type}_process<#if modulated>Modulated</#if>(${struct.type} *f, const ${sample} ${pointer}in, <#if modulated><#list signals as signal>const ${sample} *${signal.parameter}, </#list></#if>${sample} ${pointer}out, int count)<#rt>
</#macro>

<#-- With audio-rate controls, the plain call holds them all. -->
<#macro held struct>
<#if signals?has_content>

<@process struct false/> {
    ${struct.type}_processModulated(f, in, <#list signals as signal>NULL, </#list>out, count);
}
</#if>
</#macro>
