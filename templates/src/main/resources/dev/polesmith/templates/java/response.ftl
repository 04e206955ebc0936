<#-- The classes behind magnitudeAt. -->
<#import "/common.ftl" as common>
<#assign Complex = response.complex Equations = response.equations>

    /** The response at one frequency, warped as w = tan(pi f / rate). Each signal stands for its gain from the input. */
    private static final class ${response.type} {
        private final ${name} filter;
        private final double w;
<@common.code response.fields "        "/>

        ${response.type}(${name} filter, double w) {
            this.filter = filter;
            this.w = w;
        }

        ${Complex}[] gains() {
<#list response.parts[0..<response.parts?size - 1]>
            // In parts, since a method's size is limited
<#items as part>
            gainsPart${part?counter}();
</#items>

</#list>
<@common.blocks response.parts?last "            " "//"/>

            return new ${Complex}[] {${response.gains}};
        }
<#list response.parts[0..<response.parts?size - 1] as part>

        private void gainsPart${part?counter}() {
<@common.blocks part "            " "//"/>
        }
</#list>
<#list response.diagrams as diagram>
<#assign passed = diagram.biased?then(", rest", "") + diagram.arguments>

        /** A diagram's signals, with a straight line in the place of any shaper. */
        private static ${Equations} ${diagram.name}(double w<#if diagram.biased>, double[] rest</#if>${diagram.parameters}) {
            ${Equations} signals = new ${Equations}(${diagram.size});
<@common.code diagram.lines "            "/>
            return signals;
        }
<#if diagram.biased || diagram.factor gt 1>

        private static ${Complex} ${diagram.name}Gain(int block, double w${diagram.parameters}) {
<#if diagram.biased>
            // Find where the signals rest in silence
            double[] rest = new double[${diagram.size}];
            for (int round = 0; round < 200; round++) {
                if (!${diagram.name}(1.0e-14${passed}).movesToRest(rest)) {
                    break;
                }
            }
</#if>
<#if diagram.factor gt 1>
            // Add up the frequencies of the higher rate that fold onto this one
            ${Complex} sum = ${Complex}.ZERO;
            for (int image = 0; image < ${diagram.factor}; image++) {
                double raised = Math.tan((Math.atan(w) + Math.PI * image) / ${diagram.factor});
                ${Complex} guarded = ${diagram.guard}(raised);
                sum = sum.plus(guarded.times(${diagram.name}(raised${passed}).gain(block)).times(guarded));
            }
            return sum;
<#else>
            return ${diagram.name}(w${passed}).gain(block);
</#if>
        }
</#if>
</#list>
<#list response.formulas as formula>

        /** ${formula.help} */
        private static ${Complex} ${formula.name}(${formula.parameters}) {
<@common.code formula.lines "            "/>
        }
</#list>
<#if response.convolves>

        private static ${Complex} convolution(double w, double[] taps) {
            ${Complex} step = late(w, 1.0);
            ${Complex} sum = ${Complex}.ZERO;
            for (int n = taps.length - 1; n >= 0; n--) {
                sum = sum.times(step).plus(new ${Complex}(taps[n], 0.0));
            }
            return sum;
        }
</#if>
<#list response.tables as table>

        private static double[] ${table.method}() {
            return new double[] {
<@common.code table.rows "                "/>
            };
        }
</#list>
    }
<#if response.diagrams?has_content>
<#include "equations.ftl">
</#if>

    private static final class ${Complex} {
        static final ${Complex} ZERO = new ${Complex}(0.0, 0.0);
        static final ${Complex} ONE = new ${Complex}(1.0, 0.0);

        final double re;
        final double im;

        ${Complex}(double re, double im) {
            this.re = re;
            this.im = im;
        }

        double size() {
            return Math.hypot(re, im);
        }

        ${Complex} plus(${Complex} other) {
            return new ${Complex}(re + other.re, im + other.im);
        }

        ${Complex} minus(${Complex} other) {
            return new ${Complex}(re - other.re, im - other.im);
        }

        ${Complex} times(double factor) {
            return new ${Complex}(re * factor, im * factor);
        }

        ${Complex} times(${Complex} other) {
            return new ${Complex}(re * other.re - im * other.im, re * other.im + im * other.re);
        }

        /** A pole at just this frequency gives a huge gain, and not NaN. */
        ${Complex} over(${Complex} other) {
            double size = other.size();
            return size == 0.0 ? times(1.0e30) : times(new ${Complex}(other.re / size, -other.im / size)).times(1.0 / size);
        }
    }
