package dev.fiberlab.orchestrator.internal.architecture;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The classes and the sources of the handwritten modules. */
final class Modules {
    static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.fiberlab");

    private static final List<Path> FOLDERS = Stream.of("path-computation", "node-agent", "orchestrator")
            .map(name -> Path.of("..", name))
            .toList();
    static final JavaClasses TESTS = new ClassFileImporter()
            .importPaths(FOLDERS.stream()
                    .map(folder -> folder.resolve("target/test-classes"))
                    .toList());
    private static final Pattern IMPORT =
            Pattern.compile("\\nimport (?:static )?(dev\\.fiberlab[a-z0-9.]+\\.[A-Z]\\w*)");

    /** One top-level class needs another. Both names are qualified. */
    record Use(String user, String used) {
        String userPackage() {
            return user.substring(0, user.lastIndexOf('.'));
        }

        String usedPackage() {
            return used.substring(0, used.lastIndexOf('.'));
        }

        boolean crossesPackages() {
            return !userPackage().equals(usedPackage());
        }

        @Override
        public String toString() {
            return user + " -> " + used;
        }
    }

    private Modules() {}

    static boolean isGenerated(String className) {
        return className.startsWith("dev.fiberlab.proto.") || className.contains(".jmh_generated.");
    }

    /** Among the handwritten main classes. */
    static Set<Use> usesAcrossPackages() {
        return usesAcrossPackages(PRODUCT, "main");
    }

    /** By the tests. */
    static Set<Use> usesInTests() {
        return usesAcrossPackages(TESTS, "test");
    }

    /** The compiler inlines constants, so their users show only in the imports of the sources. */
    private static Set<Use> usesAcrossPackages(JavaClasses classes, String sourceSet) {
        Stream<Use> compiled = classes.stream()
                .flatMap(user -> user.getDirectDependenciesFromSelf().stream())
                .map(dependency ->
                        new Use(topLevel(dependency.getOriginClass()), topLevel(dependency.getTargetClass())));
        Stream<Use> imported =
                FOLDERS.stream().flatMap(folder -> imports(folder.resolve("src/" + sourceSet + "/java")).stream());
        return Stream.concat(compiled, imported)
                .filter(use -> use.used.startsWith("dev.fiberlab.") && !isGenerated(use.used) && use.crossesPackages())
                .collect(Collectors.toSet());
    }

    private static String topLevel(JavaClass type) {
        return type.getBaseComponentType().getName().split("\\$", 2)[0];
    }

    private static List<Use> imports(Path root) {
        List<Use> uses = new ArrayList<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".java")).toList()) {
                String user = root.relativize(file)
                        .toString()
                        .replaceFirst("\\.java$", "")
                        .replace(File.separatorChar, '.');
                IMPORT.matcher(Files.readString(file))
                        .results()
                        .forEach(found -> uses.add(new Use(user, found.group(1))));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return uses;
    }
}
