<#-- What the three hosts' wrappers share. Each keeps its filter in one piece of memory, with any delay lines after it. -->
<#import "/common.ftl" as common>
<#macro top usage>
<@common.comment "//" header.about/>
//
//   ${usage}
//   The filter is in ${api.name}.h, and this file wraps it for the host. The CMakeLists.txt beside it builds it.
<@common.headerEnd "//"/>
</#macro>

<#macro include sample>
#define ${api.macro}_SAMPLE ${sample}
<#if !api.fixedRate?has_content>
#define ${api.macro}_MAX_RATE 100000000
</#if>
<#if api.lends>
#define ${api.macro}_LENT_MEMORY // The delay lines get what they need at the host's rate.
</#if>
#include "${api.name}.h"
</#macro>

<#macro bytes type>sizeof(${type})<#if api.lends> + ${type}_memorySize(sampleRate)</#if></#macro>

<#macro start type filter>
<#if api.lends>
    ${type}_lend(${filter}, (double *) (${filter} + 1), sampleRate);
</#if>
    ${type}_init(${filter}<#if !api.fixedRate?has_content>, sampleRate</#if>);
</#macro>

<#-- The call, from the arrays in and out. The nested text gives an audio-rate control's samples. -->
<#macro process type several filter>
    ${type}_process<#if api.signals?has_content>Modulated</#if>(${filter}, in<#if !several>[0]</#if>, <#list api.signals as signal><#nested signal>, </#list>out<#if !several>[0]</#if>, count);
</#macro>
