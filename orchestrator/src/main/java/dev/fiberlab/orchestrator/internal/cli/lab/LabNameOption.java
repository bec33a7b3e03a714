package dev.fiberlab.orchestrator.internal.cli.lab;

import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Suggestions;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import dev.fiberlab.orchestrator.internal.server.daemon.LabDaemon;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --name} option of the commands that work on a lab that is up. */
final class LabNameOption {
    @Option(names = "--name", paramLabel = "NAME", description = "Which lab. Not needed if there is only one.")
    private @Nullable String name;

    boolean isNamed() {
        return name != null;
    }

    /** Returns the flag, which must not come with a name. */
    boolean wantsAll(boolean all) {
        if (all && name != null) {
            throw new BadInputException("give --name or --all, not both");
        }
        return all;
    }

    /** Empty if there is no lab at all. */
    Optional<LabFolder> find() {
        if (name != null) {
            Optional<LabFolder> found = LabFolder.find(name);
            if (found.isEmpty() && !LabFolder.all().isEmpty()) {
                throw new MachineException(Suggestions.unknown("lab", name, names(LabFolder.all())));
            }
            return found;
        }
        List<LabFolder> all = candidates();
        if (all.size() > 1) {
            throw new BadInputException("there are " + all.size() + " labs (" + String.join(", ", names(all))
                    + "); choose one with --name");
        }
        return all.stream().findFirst();
    }

    LabFolder folder() {
        return find().orElseThrow(() -> new MachineException("no lab is up; start one with 'fiberlab up'"));
    }

    /** A run beside a lab must not make the lab need a name, and one that still goes on is never meant. */
    static List<LabFolder> candidates() {
        List<LabFolder> all = LabFolder.all();
        List<LabFolder> kept =
                all.stream().filter(folder -> !LabDaemon.belongsToRun(folder)).toList();
        return kept.isEmpty()
                ? all.stream()
                        .filter(folder -> !LabDaemon.isRunUnderWay(folder))
                        .toList()
                : kept;
    }

    private static List<String> names(List<LabFolder> labs) {
        return labs.stream().map(LabFolder::name).toList();
    }
}
