package dev.polesmith.importer;

import java.nio.file.Path;
import java.util.List;

/** The text of a spec, which is known to load, and the files that the imported one includes. */
public record ImportedSpec(String text, List<Path> included) {}
