/** Columns of measurements in CSV files, as spreadsheets and loggers save them. Internal. */
@NullMarked
package dev.polesmith.table;

import org.jspecify.annotations.NullMarked;
