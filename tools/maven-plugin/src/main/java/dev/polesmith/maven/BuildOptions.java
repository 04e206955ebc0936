package dev.polesmith.maven;

import dev.polesmith.api.GenerateOptions;
import dev.polesmith.api.Target;
import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;

/**
 * What is made of each spec, and where it goes.
 *
 * @param sources the folder of the specs
 * @param folders where the files of the specs directly in it go
 * @param fingerprint changes with everything but the spec that the output depends on
 */
record BuildOptions(
        Path sources, String packageName, GenerateOptions options, Map<Target, Path> folders, String fingerprint) {
    /** The way from the sources to a spec's folder, which its files keep. It is empty for a spec directly in them. */
    String subfolder(Path spec) {
        return Objects.toString(sources.relativize(spec).getParent(), "");
    }

    /** Throws an {@link IllegalArgumentException} if the spec's folder cannot be a package. */
    GenerateOptions optionsFor(Path spec) {
        String below = subfolder(spec).replace(File.separatorChar, '.');
        if (subfolder(spec).contains(".")) {
            throw new IllegalArgumentException("a dot would start a package of its own");
        }
        return below.isEmpty()
                ? options
                : options.withPackage(packageName.isEmpty() ? below : packageName + "." + below);
    }
}
