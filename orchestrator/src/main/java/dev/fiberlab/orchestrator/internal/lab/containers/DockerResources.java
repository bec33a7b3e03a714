package dev.fiberlab.orchestrator.internal.lab.containers;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The files of {@code docker/}, which the jar carries. */
final class DockerResources {
    private DockerResources() {}

    static String text(String file) {
        return resource("/dev/fiberlab/docker/" + file);
    }

    /** With Unix line ends, however the checkout was made. */
    static String resource(String path) {
        try (var stream = requireNonNull(DockerResources.class.getResourceAsStream(path), path)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
