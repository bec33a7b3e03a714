/** What a run writes: {@code report.json}, its tables and its events. A key of the report is added in {@link RunReport}. */
package dev.fiberlab.orchestrator.internal.lab.report;
