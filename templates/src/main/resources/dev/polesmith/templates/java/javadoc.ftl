<#import "/common.ftl" as common>
/**
 * <pre>
<@common.comment " *" header.about/>
 *
 *   ${name} filter = new ${name}(<#if !fixedRate?has_content>48000</#if>);
<#list setters as setter>
 *   filter.${setter.method}(${setter.initial});
</#list>
 *   filter.process(in, out, 0, <#if channels.several>in[0]<#else>in</#if>.length);
 *
<#if header.controls?has_content>
<@common.comment " *" header.controls/>
 *
</#if>
 * <#if channels.inputCount == 1>Use one instance for each channel, and process<#else>Process</#if> from one thread at a time. Nothing is allocated.
<#if flags.vector>
 * Compile and run it with --add-modules jdk.incubator.vector, on Java 17 or later.
</#if>
<#if flags.fma>
 * Math.fma needs Java 9, and is very slow on a processor without the instruction.
</#if>
 *
<@common.comment " *" header.origin/>
 * </pre>
 */
