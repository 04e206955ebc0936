package dev.polesmith.maven;

import dev.polesmith.api.GenerateOptions;
import dev.polesmith.api.Target;
import java.nio.file.Path;
import java.util.Map;

/**
 * What is made of each spec, and where it goes.
 *
 * @param fingerprint changes with everything but the spec that the output depends on
 */
record Recipe(GenerateOptions options, Map<Target, Path> folders, String fingerprint) {}
