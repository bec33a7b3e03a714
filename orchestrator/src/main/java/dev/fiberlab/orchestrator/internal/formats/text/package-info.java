/** Users' text: encodings, YAML, JSON, XML and CSV, and the numbers, rates and times in them. Bad input becomes one line that names its place. */
package dev.fiberlab.orchestrator.internal.formats.text;
