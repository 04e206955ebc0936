package dev.polesmith.importer;

import java.nio.file.Path;
import java.util.List;

/**
 * What a file holds.
 *
 * @param format the kind of file, to follow "read as"
 * @param remarks sentences for the top of the spec
 * @param printouts the coefficients among the steps, as they were written
 * @param included the other files that were read
 */
record ImportedStages(
        String format,
        List<String> remarks,
        List<ImportedStage> steps,
        List<Printout> printouts,
        List<Path> included) {}
