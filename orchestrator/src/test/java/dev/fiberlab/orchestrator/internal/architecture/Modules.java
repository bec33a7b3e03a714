package dev.fiberlab.orchestrator.internal.architecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the handwritten modules hold beyond this module's class path. */
final class Modules {
    private static final List<Path> FOLDERS = Stream.of("path-computation", "node-agent", "orchestrator")
            .map(name -> Path.of("..", name))
            .toList();
    private static final Pattern IMPORT =
            Pattern.compile("\\nimport (?:static )?(dev\\.fiberlab[a-z0-9.]+\\.[A-Z]\\w*)");

    private Modules() {}

    static JavaClasses testClasses() {
        return new ClassFileImporter()
                .importPaths(FOLDERS.stream()
                        .map(folder -> folder.resolve("target/test-classes"))
                        .toList());
    }

    /** The names of the top-level classes that a source file of another package imports. */
    static Set<String> importedClasses() throws IOException {
        Set<String> imported = new HashSet<>();
        for (Path folder : FOLDERS) {
            try (Stream<Path> files = Files.walk(folder.resolve("src"))) {
                for (Path file :
                        files.filter(path -> path.toString().endsWith(".java")).toList()) {
                    String source = Files.readString(file);
                    IMPORT.matcher(source)
                            .results()
                            .map(found -> found.group(1))
                            .filter(name ->
                                    !source.contains("package " + name.substring(0, name.lastIndexOf('.')) + ";"))
                            .forEach(imported::add);
                }
            }
        }
        return imported;
    }
}
