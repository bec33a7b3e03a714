/** The web page of a lab and of a report. Its scripts are resources in the folder of this package. */
@NullMarked
package dev.fiberlab.orchestrator.internal.formats.page;

import org.jspecify.annotations.NullMarked;
