package dev.fiberlab.orchestrator.internal.benchmark;

import java.io.IOException;
import java.nio.file.Path;

/** The comparisons of Saleh's thesis, made again. Run it with {@code ./benchmark group-thesis}. */
public final class GroupThesis {
    private GroupThesis() {}

    public static void main(String[] args) throws IOException {
        var page = new Page(
                Path.of(args.length > 0 ? args[0] : "docs/internals/group-thesis"),
                "# The comparisons of the thesis on groups, made again\n\n`./benchmark group-thesis` writes this page. [Agreement with the thesis on groups](../group-thesis.md) has the method and the findings.\n");
        GroupCosts.addTo(page);
        GroupBlocking.addTo(page);
        page.save();
    }
}
