package dev.polesmith.target.java;

import dev.polesmith.target.CodeBlock;
import java.util.List;

/** A private method that does a share of the work of the constructor, of retuning or of a reset. */
public record MethodPart(String method, String parameters, List<CodeBlock> body) {}
