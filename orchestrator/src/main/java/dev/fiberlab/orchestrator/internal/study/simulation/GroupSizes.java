package dev.fiberlab.orchestrator.internal.study.simulation;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import java.util.stream.Stream;

/** How many members a random group may have. */
record GroupSizes(int smallest, int largest) {
    static final Setting<GroupSizes> SETTING = Setting.of(
                    "group_size", "N|MIN-MAX", GroupSizes::parse, sizes -> TextNode.valueOf(sizes.toString()))
            .help("Members of a random group. Default: from 2 to all nodes.");

    private static GroupSizes parse(String text) {
        String[] ends = text.split("-", -1);
        if (ends.length > 2 || Stream.of(ends).anyMatch(String::isBlank)) {
            throw new BadInputException(
                    "expected a size such as 4, or a range such as 2-14, but found " + Names.quote(text));
        }
        var sizes = new GroupSizes(size(ends[0]), size(ends[ends.length - 1]));
        if (sizes.smallest > sizes.largest) {
            throw new BadInputException("the range " + Names.quote(text) + " must start with its smaller end");
        }
        return sizes;
    }

    private static int size(String text) {
        return Numbers.integer(text, 2, 1_000_000);
    }

    GroupSizes within(int nodeCount) {
        if (largest > nodeCount) {
            throw new BadInputException(
                    "a group of " + largest + " members needs as many nodes, but the network has " + nodeCount);
        }
        return this;
    }

    @Override
    public String toString() {
        return smallest == largest ? Integer.toString(smallest) : smallest + "-" + largest;
    }
}
