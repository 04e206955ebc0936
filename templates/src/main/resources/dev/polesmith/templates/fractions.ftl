<#-- Faster tangents, in the statements that Java and C++ share. -->
<#macro tan tab>
${tab}double x2 = x * x;
${tab}double above = 13749310575.0 - x2 * (1964187225.0 - x2 * (64324260.0 - x2 * (675675.0 - x2 * (2145.0 - x2))));
${tab}double below = 13749310575.0 - x2 * (6547290750.0 - x2 * (413513100.0 - x2 * (7567560.0 - x2 * (45045.0 - x2 * 66.0))));
${tab}return x * above / below;
</#macro>

<#-- The terms are paired so that few operations wait for others. -->
<#macro tanh tab math>
${tab}double x2 = x * x;
${tab}if (x2 > 9.0) {
${tab}    return 1.0 - 2.0 / (${math}exp(2.0 * x) + 1.0);
${tab}}
${tab}double x4 = x2 * x2;
${tab}double x8 = x4 * x4;
${tab}double above = 7905853580625.0 + 1159525191825.0 * x2 + x4 * (41247931725.0 + 523783260.0 * x2) + x8 * (2552550.0 + 4095.0 * x2 + x4);
${tab}double below = 7905853580625.0 + 3794809718700.0 * x2 + x4 * (252070693875.0 + 5237832600.0 * x2) + x8 * (41351310.0 + 120120.0 * x2 + 91.0 * x4);
${tab}return x * above / below;
</#macro>
