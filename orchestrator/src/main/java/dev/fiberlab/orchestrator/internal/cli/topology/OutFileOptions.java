package dev.fiberlab.orchestrator.internal.cli.topology;

import dev.fiberlab.orchestrator.internal.cli.terminal.Output;
import dev.fiberlab.orchestrator.internal.formats.output.OutputFolder;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that writes one network to a file. */
final class OutFileOptions {
    @Option(
            names = "--out",
            paramLabel = "FILE|DIR",
            description = "Write to this file, or into this folder, instead of standard output.")
    private @Nullable String destination;

    @Option(names = "--force", description = "Replace the file if it exists.")
    private boolean force;

    boolean isGiven() {
        return destination != null;
    }

    /** The file that the user named, unless it is a folder or none. */
    Optional<String> file() {
        return Optional.ofNullable(destination)
                .filter(name -> !name.endsWith("/") && !Files.isDirectory(TextFile.resolve(Path.of(""), name)));
    }

    void write(String network, String extension, String text, Output output) {
        Path path = TextFile.resolve(Path.of(""), Objects.requireNonNull(destination));
        // A network's name comes from a file, and must not lead out of the folder.
        Path file = file().isPresent()
                ? path
                : TextFile.resolve(path, network.replaceAll("^[.-]|[^\\p{L}\\p{M}\\p{N}._-]", "_") + extension);
        write(file, text);
        output.err().println("Wrote " + network + " to " + Names.printable(file.toString()) + ".");
    }

    private void write(Path file, String text) {
        if (file.getParent() != null && !Files.isDirectory(file.getParent())) {
            OutputFolder.prepare(file.getParent(), List.of());
        }
        try {
            if (force) {
                Files.writeString(file, text);
            } else {
                Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
            }
        } catch (FileAlreadyExistsException e) {
            throw new BadInputException("--out: " + Names.quote(file.toString()) + " exists; --force replaces it");
        } catch (FileSystemException e) {
            throw new BadInputException("--out: cannot write " + Names.quote(file.toString()) + ": "
                    + Objects.requireNonNullElse(e.getReason(), "no file can be made there"));
        } catch (IOException e) {
            throw new MachineException("cannot write " + file + ": " + e.getMessage(), e);
        }
    }
}
