<#list chains[0].steps as step>
biquad${step?counter},
b0=${step.values[0]},
b1=${step.values[1]},
b2=${step.values[2]},
a1=${step.values[3]},
a2=${step.values[4]}<#sep>,</#sep>
</#list>
