<#-- Adapts a class that has the generated methods. With several copies, each takes a channel. -->
<#assign signals><#list 0..<controls as control>controls[${control}], </#list></#assign>
public final class Adapter implements dev.polesmith.bench.BlockFilter {
<#list 0..<copies as copy>
    private final ${type} filter${copy} = new ${type}(${rate});
</#list>

    @Override
    public void process(double[][] in, double[][] controls, double[][] out) {
<#list 0..<copies as copy>
<#assign channel = mono?then("[${copy}]", "")>
        filter${copy}.process(in${channel}, ${signals}out${channel}, 0, LENGTH);
</#list>
    }
}
