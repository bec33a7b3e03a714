package dev.fiberlab.orchestrator.internal.formats.plugins;

import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A user's jar, with a class loader of its own that stays open, since classes load while a run goes on. */
final class PluginJar {
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]*");

    /** Each call of {@code instances} makes a new object. */
    record Found<T>(String name, Supplier<T> instances) {}

    private final Path path;
    private final ClassLoader loader;

    PluginJar(Path path) {
        this.path = path;
        if (!Files.isRegularFile(path)) {
            throw error(Files.exists(path) ? "is not a jar file" : "no such file");
        }
        try {
            // A class loader would pass over a broken jar in silence.
            new JarFile(path.toFile()).close();
            loader = new URLClassLoader(new URL[] {path.toUri().toURL()}, PluginJar.class.getClassLoader());
        } catch (IOException e) {
            throw error("cannot be read as a jar: " + e.getMessage());
        }
    }

    <T> List<Found<T>> find(Class<T> service, Function<T, String> nameOf) {
        try {
            return ServiceLoader.load(service, loader).stream()
                    .map(provider -> new Found<T>(checked(nameOf.apply(provider.get()), provider.type()), provider))
                    .toList();
        } catch (BadInputException e) {
            throw e;
        } catch (UnsupportedClassVersionError e) {
            int running = Runtime.version().feature();
            throw error("was compiled for a newer Java than this one (" + running + "); compile it with --release "
                    + running);
        } catch (ServiceConfigurationError | LinkageError | RuntimeException | AssertionError | StackOverflowError e) {
            throw error("cannot be loaded: " + (e instanceof ServiceConfigurationError ? e.getMessage() : e)
                    + (e.getCause() == null ? "" : " (" + e.getCause() + ")"));
        }
    }

    BadInputException error(String cause) {
        return new BadInputException("--plugin: " + path + ": " + cause);
    }

    private String checked(@Nullable String name, Class<?> type) {
        if (name == null || !NAME.matcher(name).matches()) {
            throw error(type.getName() + " gives " + (name == null ? "null" : Names.quote(name))
                    + " as its name; use lower-case letters, digits and hyphens, and do not start with a hyphen");
        }
        return name;
    }
}
