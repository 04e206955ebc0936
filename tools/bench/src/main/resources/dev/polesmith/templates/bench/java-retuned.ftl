<#-- Each control moves by too little to disturb the check, but by enough to have the filter retuned. -->
public final class Adapter implements dev.polesmith.bench.BlockFilter {
    private final ${type} filter = new ${type}(${rate});
    private double nudge = 1.0e-13;

    @Override
    public void process(double[][] in, double[][] controls, double[][] out) {
        nudge = -nudge;
<#list sliders as slider>
        filter.${slider.setter}(${slider.value} + nudge);
</#list>
        filter.process(in, out, 0, LENGTH);
    }
}
