/** The model of the HTML report, whose templates only lay it out. Internal. */
@NullMarked
package dev.polesmith.report;

import org.jspecify.annotations.NullMarked;
