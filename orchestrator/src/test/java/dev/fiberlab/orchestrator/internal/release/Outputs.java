package dev.fiberlab.orchestrator.internal.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What a command wrote, by file name, without the values that depend on the machine or its clock. */
record Outputs(SortedMap<String, String> files) {
    static final ObjectMapper JSON = new ObjectMapper();
    static final String REPORT = "report.json";

    private static final List<String> MACHINE_KEYS =
            List.of("elapsed_ms", "elapsed_seconds", "requests_per_second", "threads");

    /** Reads a folder that {@code --out} wrote. The page is left out, as it is mostly scripts. */
    static Outputs read(Path folder) throws IOException {
        var files = new TreeMap<String, String>();
        try (Stream<Path> listed = Files.list(folder)) {
            for (Path file : listed.toList()) {
                String name = file.getFileName().toString();
                String text = Files.readString(file);
                switch (name) {
                    case "report.html" -> {}
                    case REPORT -> files.put(name, withoutMachineKeys(text));
                    // The last column is requests_per_second.
                    case "results.csv" -> files.put(name, text.replaceAll("(?m),[^,\n]*$", ""));
                    default -> files.put(name, text);
                }
            }
        }
        return new Outputs(files);
    }

    private static String withoutMachineKeys(String json) throws IOException {
        JsonNode report = JSON.readTree(json);
        removeMachineKeys(report);
        return report.toPrettyString() + "\n";
    }

    private static void removeMachineKeys(JsonNode node) {
        if (node instanceof ObjectNode object) {
            object.remove(MACHINE_KEYS);
        }
        node.forEach(Outputs::removeMachineKeys);
    }

    ObjectNode report() throws IOException {
        return (ObjectNode) JSON.readTree(files.get(REPORT));
    }

    /** Replaces what the folder holds. */
    void write(Path folder) throws IOException {
        Files.createDirectories(folder);
        try (Stream<Path> stale = Files.list(folder)) {
            for (Path file : stale.toList()) {
                Files.delete(file);
            }
        }
        for (var file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
    }

    /** For each file, its name, its number of lines and the first 64 bits of its SHA-256. */
    List<String> checksums() {
        return files.entrySet().stream()
                .map(file -> file.getKey() + ": " + file.getValue().lines().count() + " lines, "
                        + sha256(file.getValue()).substring(0, 16))
                .toList();
    }

    private static String sha256(String text) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("every Java has SHA-256", e);
        }
    }
}
