package dev.polesmith.target;

/**
 * Choices that come from the command and not from the spec.
 *
 * @param javaPackage empty for the default package
 * @param fma whether Java may use fused multiply-add
 * @param vector whether Java may filter several channels at once with the incubating Vector API
 */
public record Options(String javaPackage, boolean fma, boolean vector) {
    public static final Options DEFAULT = new Options("", false, false);
}
