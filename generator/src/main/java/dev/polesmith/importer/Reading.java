package dev.polesmith.importer;

import java.util.List;

/**
 * What a file holds.
 *
 * @param format the kind of file, to follow "read as"
 * @param remarks sentences for the top of the spec
 */
record Reading(String format, List<String> remarks, List<Step> steps) {}
