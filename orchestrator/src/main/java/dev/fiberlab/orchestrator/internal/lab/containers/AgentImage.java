package dev.fiberlab.orchestrator.internal.lab.containers;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.fiberlab.agent.internal.host.process.AgentLaunch;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;

/** The image of a speaker. Its tag is a hash of what goes into it, so a changed fiberlab never runs an old one. */
final class AgentImage {
    static final int GRPC_PORT = 7000;
    static final int HTTP_PORT = 9464;
    static final String USER = "10001";
    static final String STATE_DIR = "/var/lib/fiberlab";

    private static final String BASE_VARIABLE = "FIBERLAB_BASE_IMAGE";
    private static final int TAG_LENGTH = 12;

    /** Netty unpacks its native library to load it, and nothing can be run from a tmpfs. */
    private static final List<String> OPTIONS = List.of("-Dio.netty.native.workdir=" + STATE_DIR);

    private final List<Path> jars;
    private final String base;
    private final Map<String, String> files = new TreeMap<>();

    /** An empty base stands for the Dockerfile's own. */
    AgentImage(List<Path> jars, String base) {
        this.jars = jars;
        this.base = base;
        String classPath = jars.stream()
                .map(jar -> "/opt/fiberlab/lib/" + jar.getFileName())
                .collect(Collectors.joining(":"));
        files.put("Dockerfile", DockerResources.text("Dockerfile"));
        files.put("health", DockerResources.text("health"));
        files.put(
                "java.args",
                String.join("\n", Docker.concat(AgentLaunch.JVM_OPTIONS, OPTIONS)) + "\n-cp " + classPath + "\n");
    }

    /** Builds it if the engine lacks it, and returns its name. */
    static String provide(Docker engine, Consumer<String> progress) {
        var image = new AgentImage(AgentJars.find(), setting(BASE_VARIABLE, ""));
        try {
            String name = image.name();
            if (!engine.has(name)) {
                progress.accept("building the image " + name + ", which later labs use again");
                image.build(engine, name);
            }
            return name;
        } catch (IOException e) {
            throw new MachineException("cannot gather the files of the image (" + e + ")", e);
        }
    }

    static String setting(String variable, String otherwise) {
        String value = System.getenv().getOrDefault(variable, "").strip();
        if (!value.matches("|\\w[\\w.:/@-]*")) {
            throw new BadInputException(variable + " is " + Names.quote(Names.printable(value))
                    + ", which Docker would not accept in the name of an image");
        }
        return value.isEmpty() ? otherwise : value;
    }

    /** The times in a jar are left out, so that building the same code again gives the same name. */
    String name() throws IOException {
        Hasher hash = Hashing.sha256().newHasher().putUnencodedChars(base + files);
        for (Path jar : jars) {
            try (var zip = new ZipFile(jar.toFile())) {
                zip.stream()
                        .filter(entry -> !entry.getName().startsWith("META-INF/maven/"))
                        .map(entry -> entry.getName() + " " + entry.getSize() + " " + entry.getCrc() + "\n")
                        .sorted()
                        .forEach(hash::putUnencodedChars);
            }
        }
        return "fiberlab:" + hash.hash().toString().substring(0, TAG_LENGTH);
    }

    private void build(Docker engine, String name) throws IOException {
        Path context = Files.createTempDirectory("fiberlab-image");
        try {
            Path lib = Files.createDirectory(context.resolve("lib"));
            for (Path jar : jars) {
                Files.copy(jar, lib.resolve(jar.getFileName()));
            }
            for (var file : files.entrySet()) {
                Files.writeString(context.resolve(file.getKey()), file.getValue());
            }
            List<String> build = new ArrayList<>(List.of("build", "--force-rm", "--network", "none", "--tag", name));
            if (!base.isEmpty()) {
                build.addAll(List.of("--build-arg", "BASE_IMAGE=" + base));
            }
            build.add(context.toString());
            DockerAdvice.check(
                    "build the image",
                    engine.docker(Docker.SLOW, build),
                    "if its base cannot be pulled or does not fit, set " + BASE_VARIABLE
                            + " to an image with Java 17 and bash; docker/local-base makes one without a registry");
        } finally {
            MoreFiles.deleteRecursively(context, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }
}
