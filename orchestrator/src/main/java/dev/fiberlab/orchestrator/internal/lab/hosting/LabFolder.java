package dev.fiberlab.orchestrator.internal.lab.hosting;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.agent.internal.host.transport.LabCredentials;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * All that one lab keeps on disk, in a folder that only its owner can enter. What a lab is about to make is noted here
 * first, so that it can be removed whatever happens afterwards.
 */
public final class LabFolder {
    private static final int VERSION = 1;
    private static final String IDENTITY = "lab.json";
    private static final String SECRET = "secret";
    private static final int ID_LENGTH = 12;
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9_-]{0,29}");
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Path path;

    private LabFolder(Path path) {
        this.path = path;
    }

    /** Holds the labs of this user, and what they share. */
    public static Path home() {
        String own = System.getProperty("fiberlab.home", System.getenv("FIBERLAB_HOME"));
        if (own != null && !own.isEmpty()) {
            return Path.of(own).toAbsolutePath();
        }
        String state = System.getenv("XDG_STATE_HOME");
        String user = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        return (state == null || state.isEmpty() ? Path.of(user, ".local", "state") : Path.of(state))
                .resolve("fiberlab")
                .toAbsolutePath();
    }

    private static Path pathOf(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new BadInputException("the lab name " + Names.quote(name)
                    + " must be up to 30 lower-case letters, digits, - and _, and start with a letter or digit");
        }
        return home().resolve("labs").resolve(name);
    }

    /** Claims the name, and gives the lab its id and its secret. */
    public static LabFolder create(String name, String runtime) {
        var folder = new LabFolder(pathOf(name));
        try {
            Files.createDirectories(folder.path.getParent());
            claim(folder.path);
        } catch (IOException e) {
            throw new MachineException(
                    "cannot create " + folder.path + " (" + e + "); set FIBERLAB_HOME to a folder that you can write",
                    e);
        }
        folder.identify(newId(), runtime);
        folder.write(SECRET, LabCredentials.newSecret());
        return folder;
    }

    /** Also restores an identity that was lost. */
    public void identify(String id, String runtime) {
        writeJson(
                IDENTITY,
                JSON.createObjectNode()
                        .put("name", name())
                        .put("id", id)
                        .put("runtime", runtime)
                        .put("created", Instant.now().toString())
                        .put("maker_pid", ProcessHandle.current().pid())
                        .put("maker", fingerprint(ProcessHandle.current())));
    }

    /** Whether the process that made this folder still runs. Its id alone would not tell, since the system reuses those. */
    public boolean isMakerAlive() {
        return readJson(IDENTITY)
                .filter(json -> json.has("maker_pid"))
                .flatMap(json -> ProcessHandle.of(json.path("maker_pid").asLong()))
                .filter(process -> fingerprint(process).equals(identity("maker")))
                .isPresent();
    }

    private static String fingerprint(ProcessHandle process) {
        return Integer.toHexString(process.info().commandLine().orElse("").hashCode());
    }

    public static String newId() {
        return LabCredentials.newSecret().substring(0, ID_LENGTH);
    }

    private static void claim(Path path) throws IOException {
        try {
            if (FileSystems.getDefault().supportedFileAttributeViews().contains("posix")) {
                Files.createDirectory(
                        path, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            } else {
                Files.createDirectory(path);
            }
        } catch (FileAlreadyExistsException e) {
            throw new MachineException(
                    "a lab named '" + path.getFileName() + "' exists; remove it with 'fiberlab down --name "
                            + path.getFileName() + "', or choose another --name",
                    e);
        }
    }

    public static Optional<LabFolder> find(String name) {
        return Optional.of(pathOf(name)).filter(Files::isDirectory).map(LabFolder::new);
    }

    /** By name. */
    public static List<LabFolder> all() {
        try (Stream<Path> paths = Files.list(home().resolve("labs"))) {
            return paths.filter(
                            path -> NAME.matcher(path.getFileName().toString()).matches())
                    .filter(Files::isDirectory)
                    .sorted()
                    .map(LabFolder::new)
                    .toList();
        } catch (NoSuchFileException e) {
            return List.of();
        } catch (IOException e) {
            throw new MachineException("cannot list the labs in " + home() + " (" + e + ")", e);
        }
    }

    public Path path() {
        return path;
    }

    public String name() {
        return path.getFileName().toString();
    }

    /** Marks the processes and containers of this lab, and of no other with the same name. Empty if none was given. */
    public String id() {
        return identity("id");
    }

    public String runtime() {
        return identity("runtime");
    }

    private String identity(String key) {
        return readJson(IDENTITY).map(json -> json.path(key).asText()).orElse("");
    }

    public Path secretFile() {
        return path.resolve(SECRET);
    }

    public String secret() {
        try {
            return Files.readString(secretFile()).strip();
        } catch (IOException e) {
            throw new MachineException("cannot read the lab's secret (" + e + ")", e);
        }
    }

    /** Replaces a file in one step. Only the owner can read it. */
    public Path write(String file, String text) {
        try {
            Path target = path.resolve(file);
            Files.createDirectories(target.getParent());
            Path draft = Files.createTempFile(path, ".draft", "");
            Files.writeString(draft, text);
            return Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new MachineException("cannot write " + path.resolve(file) + " (" + e + ")", e);
        }
    }

    /** Adds the version of the folder's format. */
    public void writeJson(String file, ObjectNode json) {
        write(file, JSON.createObjectNode().put("version", VERSION).setAll(json).toPrettyString() + "\n");
    }

    /** Empty if the file is missing or damaged. */
    public Optional<JsonNode> readJson(String file) {
        JsonNode json;
        try {
            json = JSON.readTree(path.resolve(file).toFile());
        } catch (IOException e) {
            return Optional.empty();
        }
        if (json.path("version").asInt() > VERSION) {
            throw new MachineException("the lab '" + name() + "' was made by a newer fiberlab; use that one");
        }
        return Optional.of(json).filter(JsonNode::isObject);
    }

    /** The identity goes last, so that a removal that is cut short can be repeated. */
    public void delete() {
        try (Stream<Path> paths = Files.walk(path)) {
            for (Path each : paths.sorted(Comparator.reverseOrder()).toList()) {
                if (!each.equals(path) && !each.equals(path.resolve(IDENTITY))) {
                    Files.deleteIfExists(each);
                }
            }
            Files.deleteIfExists(path.resolve(IDENTITY));
            Files.deleteIfExists(path);
        } catch (NoSuchFileException e) {
            // Someone else has just removed it.
        } catch (IOException | UncheckedIOException e) {
            throw new MachineException("cannot remove " + path + " (" + e + ")", e);
        }
    }
}
