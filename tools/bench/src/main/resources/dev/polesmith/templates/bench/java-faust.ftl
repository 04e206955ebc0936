public final class Adapter implements dev.polesmith.bench.BlockFilter {
    private final FaustFilter filter = new FaustFilter();
    private final double[][] inputs = new double[${swept?then(2, 1)}][];

    public Adapter() {
        filter.init(${rate});
    }

    @Override
    public void process(double[][] in, double[][] controls, double[][] out) {
        inputs[0] = in[0];
<#if swept>
        inputs[1] = controls[0];
</#if>
        filter.compute(LENGTH, inputs, out);
    }
}

// The types that Faust's class names, with no more than it needs to compile.
class dsp {}

interface Meta {
    void declare(String key, String value);
}

interface UI {
    void openVerticalBox(String label);

    void closeBox();
}
