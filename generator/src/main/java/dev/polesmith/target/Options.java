package dev.polesmith.target;

/**
 * Choices that come from the command and not from the spec.
 *
 * @param javaPackage empty for the default package
 * @param fma whether Java may use fused multiply-add
 */
public record Options(String javaPackage, boolean fma) {
    public static final Options DEFAULT = new Options("", false);
}
